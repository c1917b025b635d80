#include "core/project/files/json_syntax.h"

#include "core/base/text.h"
#include "core/project/files/file_format.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <set>

namespace staylife {
namespace {

class SyntaxWatcher final : public nlohmann::json_sax<nlohmann::json> {
public:
    explicit SyntaxWatcher(std::string_view text) : m_text(text) {}

    [[nodiscard]] const std::optional<std::string>& fault() const { return m_fault; }

    bool null() override { return true; }
    bool boolean(bool /*value*/) override { return true; }
    bool number_integer(number_integer_t /*value*/) override { return true; }
    bool number_unsigned(number_unsigned_t /*value*/) override { return true; }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
    bool string(string_t& /*value*/) override { return true; }
    bool binary(binary_t& /*value*/) override { return true; }
    bool start_object(std::size_t /*size*/) override { return descend(); }
    bool start_array(std::size_t /*size*/) override { return descend(); }
    bool end_object() override { return ascend(); }
    bool end_array() override { return ascend(); }

    bool key(string_t& name) override {
        m_lastKey = name;
        if (!m_keys.back().insert(name).second) {
            m_fault = fmt::format(
                "the key {} appears twice in one object, so one of its values would be lost", inQuotes(name));
        }
        return !m_fault;
    }

    bool parse_error(std::size_t position, const std::string& token,
                     const nlohmann::json::exception& error) override {
        constexpr int numberOverflow = 406;
        const std::string_view before = m_text.substr(0, position == 0 ? 0 : position - 1);
        const std::size_t lineStart = before.find_last_of("\r\n") + 1;
        const auto line = 1 + std::max(std::ranges::count(before, '\n'), std::ranges::count(before, '\r'));
        if (error.id == numberOverflow) {
            m_fault = fmt::format("line {}: the number {} of {} is too large", line, excerpt(token),
                                  inQuotes(m_lastKey));
        } else if (position > m_text.size()) {
            m_fault =
                fmt::format("the file is truncated: it ends in line {}, before its JSON is complete", line);
        } else {
            const std::size_t from =
                std::max(lineStart, before.size() - std::min<std::size_t>(before.size(), 40));
            const std::size_t start = m_text.find_first_of(" \t\"{[,:", from);
            const std::string_view near =
                m_text.substr(start < position && from > lineStart ? start : lineStart);
            m_fault = fmt::format(
                "line {}, column {}: this is not valid JSON, near: {} (JSON needs straight double "
                "quotes, decimal points, no comments and no comma after a last entry)",
                line, characterCount(before.substr(lineStart)) + 1,
                excerpt(trimmed(near.substr(0, near.find_first_of("\r\n")))));
        }
        return false;
    }

private:
    bool descend() {
        m_keys.emplace_back();
        if (m_keys.size() > format::deepestNesting) {
            m_fault =
                fmt::format("the file is nested too deeply: the limit is {} levels", format::deepestNesting);
        }
        return !m_fault;
    }

    bool ascend() {
        m_keys.pop_back();
        return true;
    }

    std::string_view m_text;
    std::vector<std::set<std::string>> m_keys;
    std::string m_lastKey;
    std::optional<std::string> m_fault;
};

} // namespace

std::optional<std::string> jsonFault(std::string_view text) {
    const std::string_view content = trimmed(text);
    if (content.empty()) {
        return "the file is empty";
    }
    if (content.find('\0') != std::string_view::npos) {
        return "the file holds binary data, not JSON";
    }
    if (!content.starts_with('{') && !content.starts_with('[')) {
        return "the file is not JSON: it begins with " + inQuotes(content) + " instead of {";
    }
    SyntaxWatcher watcher(text);
    nlohmann::json::sax_parse(text, &watcher);
    if (!watcher.fault() && content.starts_with('[')) {
        return "the file holds a JSON list, but a project is one object";
    }
    return watcher.fault();
}

} // namespace staylife
