#pragma once

#include "core/readers/delimited/byte_stream.h"

#include <QString>

#include <memory>
#include <string>
#include <vector>

struct zip;

namespace staylife {

/// A zip file, which an xlsx workbook is too. Throws ImportFault.
class Archive : public std::enable_shared_from_this<Archive> {
public:
    explicit Archive(const QString& path);
    explicit Archive(std::string bytes);

    [[nodiscard]] std::vector<std::string> names() const;
    [[nodiscard]] bool has(const std::string& name) const;
    /// The source keeps the archive open.
    [[nodiscard]] std::unique_ptr<ByteStream> open(const std::string& name);

private:
    std::string m_bytes;
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
};

[[nodiscard]] std::unique_ptr<ByteStream> gunzipped(std::unique_ptr<ByteStream> packed);

/// All that is left of a source, up to the limit on what is held whole.
[[nodiscard]] std::string wholeOf(ByteStream& source);

} // namespace staylife
