#include "ui/forms/item_form.h"

#include "core/base/unit_systems.h"
#include "core/fields/series_field.h"
#include "core/fields/table_field.h"
#include "ui/forms/field_editor.h"

#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

#include <algorithm>

namespace staylife {
namespace {

void collectFields(const Item& item, std::vector<const Field*>& fields) {
    for (const Field* field : item.fields()) {
        const auto* container = dynamic_cast<const ItemContainer*>(field);
        if (field->isListed() && (container == nullptr || !container->hasOwnForms())) {
            if (container == nullptr || !container->hasNoChoice()) {
                fields.push_back(field);
            }
            if (container != nullptr && !container->empty() && !field->info().imports) {
                collectFields(container->item(0), fields);
            }
        }
    }
}

/// A rare slot hides the fields of its item too, and an empty note is rare.
bool isRare(const Field& field) {
    const ItemContainer* slot = field.owner().container();
    return field.isRare() ||
           (slot != nullptr && (field.role() == FieldRole::Note || (!slot->hasOwnForms() && isRare(*slot))));
}

/// Of a rare field. Those in a slot that the user filled count as wanted, unless they are rare there too.
bool isWanted(const Field& field) {
    if (const auto* scalar = dynamic_cast<const ScalarField*>(&field);
        scalar != nullptr && !scalar->hasInitialValue()) {
        return true;
    }
    if (const auto* slot = dynamic_cast<const ItemContainer*>(&field); slot != nullptr && !slot->empty()) {
        return true;
    }
    if (field.kind() == FieldKind::Table && field.as<TableField>().rowCount() > 0) {
        return true;
    }
    return field.isRequired() || (!field.isRare() && field.role() != FieldRole::Note);
}

std::vector<const Field*> formFields(const Item& item) {
    std::vector<const Field*> fields;
    collectFields(item, fields);
    std::ranges::stable_sort(fields, {}, [](const Field* field) {
        return std::tuple(isRare(*field), field->role() == FieldRole::Note,
                          field->kind() == FieldKind::Table);
    });
    return fields;
}

std::string structureText(const Item& item) {
    std::string text;
    for (const Field* field : formFields(item)) {
        text.append(field->path()).append(":").append(field->owner().type().key).append(" ");
    }
    return text;
}

bool leadsInto(const std::string& path, const std::string& fieldPath) {
    return path == fieldPath || path == fieldPath + ".type" || path.starts_with(fieldPath + "[") ||
           (fieldPath.ends_with("data") && path.starts_with(fieldPath + "."));
}

} // namespace

ItemForm::ItemForm(Document& document, const Item& item, bool isUnfolded)
    : m_more(new QToolButton), m_structure(structureText(item)) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(2, 4, 4, 4);
    grid->setHorizontalSpacing(6);
    grid->setVerticalSpacing(5);
    grid->setColumnStretch(2, 1);
    m_more->setObjectName("moreOptions");
    m_more->setCheckable(true);
    m_more->setChecked(isUnfolded);
    m_more->setAutoRaise(true);
    m_more->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(m_more, &QToolButton::toggled, this, &ItemForm::showRows);
    const std::vector<const Field*> fields = formFields(item);
    const auto firstRare = std::ranges::find_if(fields, [](const Field* field) { return isRare(*field); });
    const auto add = [&](const Field* field) { addRow(document, *field, *grid); };
    std::for_each(fields.begin(), firstRare, add);
    grid->addWidget(m_more, grid->rowCount(), 0, 1, 4, Qt::AlignLeft);
    std::for_each(firstRare, fields.end(), add);
    grid->setRowStretch(grid->rowCount(), 1);
}

void ItemForm::addRow(Document& document, const Field& field, QGridLayout& grid) {
    const Theme theme = Theme::of(palette());
    const int line = grid.rowCount();
    Row row{.editor = FieldEditor::create(document, field), .widgets = {}, .isFolded = isRare(field)};
    const auto addLabel = [&](const RichText& text, int column, Qt::Alignment alignment = {}) {
        auto* label = new QLabel(text.html(theme));
        label->setTextFormat(Qt::RichText);
        grid.addWidget(label, line, column, alignment);
        row.widgets << label;
    };
    if (field.kind() != FieldKind::Flag) {
        addLabel(RichText::plain(field.info().label), 0);
    }
    if (row.editor->isWide()) {
        grid.addWidget(row.editor, line + (field.kind() == FieldKind::Flag ? 0 : 1), 0, 1, 4);
    } else {
        const NumberInfo* number = numberInfoOf(field);
        addLabel(RichText::markup(field.info().symbol), 1, Qt::AlignRight);
        grid.addWidget(row.editor, line, 2, 1, number != nullptr ? 1 : 2);
        if (number != nullptr && !number->unit.symbol.empty()) {
            addLabel(RichText::markup(shownUnit(number->unit, document.units()).symbol), 3);
        }
    }
    row.widgets << row.editor;
    const QString toolTip = "<qt>" + fieldHelp(field, document.units()).html(Theme::paper()) + "</qt>";
    for (QWidget* widget : std::as_const(row.widgets)) {
        widget->setToolTip(toolTip);
    }
    m_rows.push_back(row);
}

bool ItemForm::fits(const Item& item) const {
    return structureText(item) == m_structure;
}

void ItemForm::display(const Item& item) {
    const std::vector<const Field*> fields = formFields(item);
    for (std::size_t index = 0; index < fields.size(); ++index) {
        Row& row = m_rows[index];
        row.editor->display(*fields[index]);
        row.applies = fields[index]->isShown();
        row.isFolded = row.isFolded && !isWanted(*fields[index]);
        for (QWidget* widget : std::as_const(row.widgets)) {
            widget->setEnabled(fields[index]->isActive());
        }
    }
    showRows();
}

bool ItemForm::isUnfolded() const {
    return m_more->isChecked();
}

void ItemForm::reveal(const FieldEditor& editor) {
    std::ranges::find(m_rows, &editor, &Row::editor)->isFolded = false;
    showRows();
}

void ItemForm::showRows() {
    int folded = 0;
    for (const Row& row : m_rows) {
        folded += row.applies && row.isFolded ? 1 : 0;
        for (QWidget* widget : std::as_const(row.widgets)) {
            widget->setVisible(row.applies && (!row.isFolded || isUnfolded()));
        }
    }
    m_more->setVisible(folded > 0);
    m_more->setArrowType(isUnfolded() ? Qt::DownArrow : Qt::RightArrow);
    m_more->setText(isUnfolded() ? "Fewer options" : QString("More options (%1)").arg(folded));
}

void ItemForm::markErrors(const Problems& problems) {
    for (const Row& row : m_rows) {
        const bool isInvalid = std::ranges::any_of(problems, [&](const Problem& problem) {
            return problem.severity == Severity::Error && leadsInto(problem.path, row.editor->path());
        });
        row.editor->setInvalid(isInvalid);
        if (isInvalid && row.isFolded) {
            reveal(*row.editor);
        }
    }
}

void ItemForm::finishEditing() {
    for (const Row& row : m_rows) {
        row.editor->finishEditing();
    }
}

FieldEditor* ItemForm::editorFor(const std::string& path) const {
    const auto found =
        std::ranges::find_if(m_rows, [&](const Row& row) { return leadsInto(path, row.editor->path()); });
    return found == m_rows.end() ? nullptr : found->editor;
}

} // namespace staylife
