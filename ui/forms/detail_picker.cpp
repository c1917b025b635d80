#include "ui/forms/detail_picker.h"

#include "core/model/checks/sn/catalogue/listed_details.h"
#include "ui/sketches/sketch_view.h"
#include "ui/style/rich_text.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QShortcut>
#include <QTreeWidget>

namespace staylife {
namespace {

class DetailDialog final : public QDialog {
public:
    DetailDialog(QWidget* parent, const std::string& key)
        : QDialog(parent), m_list(new QTreeWidget), m_sketch(new SketchView), m_words(new QLabel),
          m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
        setWindowTitle("Common details");
        auto* search = new QLineEdit;
        search->setPlaceholderText("Search: bolt, butt weld, 71 …");
        search->setAccessibleName("Search");
        search->setClearButtonEnabled(true);
        m_list->setHeaderLabels({"Detail", "Category (MPa)"});
        m_list->setRootIsDecorated(false);
        m_list->header()->setStretchLastSection(false);
        m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        for (const ListedDetail& detail : listedDetails()) {
            auto* row = new QTreeWidgetItem(m_list, {qtText(detail.title), QString::number(detail.category)});
            if (detail.key == key || m_list->currentItem() == nullptr) {
                m_list->setCurrentItem(row);
            }
        }
        m_sketch->setFixedSize(380, 154);
        m_words->setTextFormat(Qt::RichText);
        m_words->setWordWrap(true);
        m_words->setFixedWidth(380);
        m_words->setAlignment(Qt::AlignTop);
        auto* grid = new QGridLayout(this);
        grid->addWidget(search, 0, 0);
        grid->addWidget(m_list, 1, 0, 2, 1);
        grid->addWidget(m_sketch, 1, 1);
        grid->addWidget(m_words, 2, 1);
        grid->addWidget(m_buttons, 3, 0, 1, 2);
        resize(900, 480);

        connect(search, &QLineEdit::textChanged, this, [this](const QString& words) { filter(words); });
        connect(m_list, &QTreeWidget::currentItemChanged, this, [this] { describe(); });
        connect(m_list, &QTreeWidget::itemDoubleClicked, this, &QDialog::accept);
        connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(new QShortcut(Qt::Key_Down, search, nullptr, nullptr, Qt::WidgetShortcut),
                &QShortcut::activated, m_list, qOverload<>(&QWidget::setFocus));
        describe();
    }

    [[nodiscard]] const ListedDetail* chosen() const {
        const int row = m_list->indexOfTopLevelItem(m_list->currentItem());
        return row < 0 ? nullptr : &listedDetails()[static_cast<std::size_t>(row)];
    }

private:
    void filter(const QString& words) {
        QTreeWidgetItem* first = nullptr;
        for (int index = 0; const ListedDetail& detail : listedDetails()) {
            QTreeWidgetItem* row = m_list->topLevelItem(index++);
            row->setHidden(!detail.matches(words.toStdString()));
            first = first == nullptr && !row->isHidden() ? row : first;
        }
        m_list->setCurrentItem(first);
    }

    void describe() {
        const ListedDetail* detail = chosen();
        m_buttons->button(QDialogButtonBox::Ok)->setEnabled(detail != nullptr);
        m_sketch->setSketch(detail != nullptr ? detailSketch(detail->picture) : Sketch());
        const RichText words =
            detail == nullptr
                ? RichText::plain("No detail matches. Any other category can be typed in the form.")
                : RichText::plain(detail->title).bold() +
                      RichText::markup("\n" + Markup(detail->conditions)) +
                      RichText::plain("\n\nCategory " + formatNumber(detail->category) + " in " +
                                      citationText(detail->citation) +
                                      ", as public sources give it. The standard's own conditions govern.")
                          .toned(Tone::Muted);
        m_words->setText(words.html(Theme::of(palette())));
    }

    QTreeWidget* m_list;
    SketchView* m_sketch;
    QLabel* m_words;
    QDialogButtonBox* m_buttons;
};

} // namespace

DetailPicker::DetailPicker(Document& document, const Field& field)
    : FieldEditor(document, field), m_button(new QPushButton) {
    m_button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setInput(m_button);
    connect(m_button, &QPushButton::clicked, this, [this] {
        if (DetailDialog dialog(window(), m_key);
            dialog.exec() == QDialog::Accepted && dialog.chosen() != nullptr) {
            commitText(qtText(dialog.chosen()->key));
        }
    });
}

void DetailPicker::display(const Field& field) {
    m_key = field.as<ScalarField>().text();
    const ListedDetail* detail = findListedDetail(m_key);
    m_button->setText(detail != nullptr ? fontMetrics().elidedText(qtText(detail->title), Qt::ElideRight, 190)
                                        : "Pick from a list…");
}

} // namespace staylife
