#include "core/fields/table_field.h"
#include "core/project/tree/editing.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <set>

namespace staylife::test {

/// Holds for every registered type, so a new one is tested without a word here.
class DeclarationsTest : public QObject {
    Q_OBJECT

    static void collect(std::unique_ptr<Item> item, std::vector<std::unique_ptr<Item>>& items) {
        for (const Field* field : item->fields()) {
            if (const auto* container = dynamic_cast<const ItemContainer*>(field)) {
                for (const ItemType* type : container->catalogue()) {
                    collect(type->create(), items);
                }
            }
        }
        items.push_back(std::move(item));
    }

    static std::vector<std::unique_ptr<Item>> oneOfEachType() {
        std::vector<std::unique_ptr<Item>> items;
        collect(Project::createEmpty(), items);
        return items;
    }

private slots:
    void everyInputHasAKeyOfItsOwnALabelAndHelp() {
        for (const auto& item : oneOfEachType()) {
            std::set<std::string_view> keys{"type"};
            for (const Field* field : item->fields()) {
                const std::string key(field->key());
                QVERIFY2(keys.insert(field->key()).second && !field->info().label.empty(), key.c_str());
                QVERIFY2(dynamic_cast<const ItemContainer*>(field) != nullptr || !field->info().help.empty(),
                         key.c_str());
            }
        }
    }

    void everyNumberHasASymbolAndAValidStart() {
        for (const auto& item : oneOfEachType()) {
            for (const Field* field : item->fields()) {
                if (const auto* number = dynamic_cast<const NumberField*>(field)) {
                    Problems problems;
                    number->validate(problems);
                    QVERIFY2(problems.empty() && !field->info().symbol.empty(), field->path().c_str());
                    QCOMPARE(number->mayBeEmpty(), !number->number().ifEmpty.empty());
                }
            }
        }
    }

    void theFileFormatPageNamesEveryTypeKeyAndOption() {
        const QString page = contentOf(STAYLIFE_SOURCE_FOLDER "/docs/file-format.md");
        std::vector<std::string_view> names;
        for (const auto& item : oneOfEachType()) {
            names.push_back(item->type().key);
            for (const Field* field : item->fields()) {
                names.push_back(field->key());
                if (const auto* choice = dynamic_cast<const ChoiceField*>(field)) {
                    std::ranges::transform(choice->options(), std::back_inserter(names), &Option::key);
                } else if (const auto* table = dynamic_cast<const TableField*>(field)) {
                    std::ranges::transform(table->columns(), std::back_inserter(names), &TableColumn::key);
                }
            }
        }
        std::erase(names, std::string_view());
        for (const std::string_view name : names) {
            const std::string code = "`" + std::string(name) + "`";
            QVERIFY2(page.contains(code.c_str()), code.c_str());
        }
    }

    void aNewProjectGivesAResultAtOnce() {
        const Assessment assessment = assess(starterProject());
        QVERIFY(assessment.problems.empty());
        QCOMPARE(assessment.results.size(), 1U);
    }
};

const bool declarationsRegistered = registerTest<DeclarationsTest>();

} // namespace staylife::test

#include "declarations_test.moc"
