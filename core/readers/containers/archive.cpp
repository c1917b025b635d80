#include "core/readers/containers/archive.h"

#include "core/base/text.h"
#include "core/readers/delimited/import_fault.h"
#include "core/readers/delimited/limits.h"

#include <QFile>

#include <zip.h>
#include <zlib.h>

namespace staylife {
namespace {

void checkUnpackedSize(std::uint64_t unpacked, std::uint64_t packed) {
    if (unpacked > tableLimits::mostUnpackedBytes) {
        throw ImportFault("it unpacks to more than the limit of {} GB",
                          tableLimits::mostUnpackedBytes >> 30U);
    }
    if (unpacked > tableLimits::mostHeldBytes && unpacked / tableLimits::mostPackingRatio > packed) {
        throw ImportFault("it unpacks to over {} MB and to more than the limit of {} times its size",
                          tableLimits::mostHeldBytes >> 20U, tableLimits::mostPackingRatio);
    }
}

/// Takes the source over.
zip_t* openZip(zip_source_t* source) {
    zip_error_t error;
    zip_error_init(&error);
    zip_t* opened = source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr;
    const std::string cause = zip_error_strerror(&error);
    zip_error_fini(&error);
    if (opened == nullptr) {
        zip_source_free(source);
        throw ImportFault("the zip or xlsx file is damaged or cut short: " + cause);
    }
    return opened;
}

class ZipEntry final : public ByteStream {
public:
    ZipEntry(std::shared_ptr<Archive> archive, zip_file_t* file, const zip_stat_t& sizes)
        : m_archive(std::move(archive)), m_file(file, &zip_fclose), m_size(sizes.size) {
        checkUnpackedSize(m_size, sizes.comp_size);
    }

    [[nodiscard]] double progress() const override {
        return static_cast<double>(m_read) / static_cast<double>(m_size + 1);
    }

    std::size_t read(std::span<char> buffer) override {
        const zip_int64_t count = zip_fread(m_file.get(), buffer.data(), buffer.size());
        m_read += static_cast<std::uint64_t>(std::max<zip_int64_t>(0, count));
        if (count < 0 || m_read > m_size) {
            throw ImportFault("the zip or xlsx file is damaged: {}",
                              count < 0 ? zip_file_strerror(m_file.get()) : "it misstates a size");
        }
        return static_cast<std::size_t>(count);
    }

private:
    std::shared_ptr<Archive> m_archive;
    std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> m_file;
    std::uint64_t m_size;
    std::uint64_t m_read = 0;
};

class Gunzipped final : public ByteStream {
public:
    explicit Gunzipped(std::unique_ptr<ByteStream> packed) : m_packed(std::move(packed)) {
        constexpr int withGzipHeader = 16;
        if (inflateInit2(&m_stream, withGzipHeader + MAX_WBITS) != Z_OK) {
            throw std::bad_alloc();
        }
    }

    [[nodiscard]] double progress() const override { return m_packed->progress(); }

    std::size_t read(std::span<char> buffer) override {
        const auto room = static_cast<uInt>(std::min(buffer.size(), tableLimits::headBytes));
        m_stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
        m_stream.avail_out = room;
        while (m_stream.avail_out == room && refill()) {
            // Tapes and some transfers pad a file with zeros.
            if (m_memberEnded && *m_stream.next_in == 0) {
                ++m_stream.next_in;
                --m_stream.avail_in;
                continue;
            }
            // Files that were packed one by one may be joined.
            if (std::exchange(m_memberEnded, false)) {
                inflateReset(&m_stream);
            }
            const int status = inflate(&m_stream, Z_NO_FLUSH);
            m_memberEnded = status == Z_STREAM_END;
            if (status != Z_OK && !m_memberEnded) {
                throw ImportFault("the gzip file is damaged or cut short");
            }
        }
        m_unpackedSize += room - m_stream.avail_out;
        checkUnpackedSize(m_unpackedSize, m_packedSize);
        return room - m_stream.avail_out;
    }

private:
    /// False at the end of the last member.
    bool refill() {
        if (m_stream.avail_in == 0) {
            m_input.clear();
            m_packedSize += m_packed->appendTo(m_input, std::size_t{1} << 16U);
            m_stream.next_in = reinterpret_cast<Bytef*>(m_input.data());
            m_stream.avail_in = static_cast<uInt>(m_input.size());
        }
        return m_stream.avail_in > 0 || !m_memberEnded;
    }

    std::unique_ptr<ByteStream> m_packed;
    std::string m_input;
    z_stream m_stream{};
    std::unique_ptr<z_stream, int (*)(z_stream*)> m_closer{&m_stream, &inflateEnd};
    std::uint64_t m_packedSize = 0;
    std::uint64_t m_unpackedSize = 0;
    bool m_memberEnded = false;
};

} // namespace

Archive::Archive(const QString& path)
    : m_zip(openZip(zip_source_file_create(QFile::encodeName(path).constData(), 0, -1, nullptr)),
            &zip_discard) {}

Archive::Archive(std::string bytes)
    : m_bytes(std::move(bytes)),
      m_zip(openZip(zip_source_buffer_create(m_bytes.data(), m_bytes.size(), 0, nullptr)), &zip_discard) {}

std::vector<std::string> Archive::names() const {
    std::vector<std::string> all;
    for (zip_int64_t index = 0; index < zip_get_num_entries(m_zip.get(), 0); ++index) {
        if (const char* name =
                zip_get_name(m_zip.get(), static_cast<zip_uint64_t>(index), ZIP_FL_ENC_GUESS)) {
            all.emplace_back(name);
        }
    }
    return all;
}

bool Archive::has(const std::string& name) const {
    return zip_name_locate(m_zip.get(), name.c_str(), ZIP_FL_NOCASE) >= 0;
}

std::unique_ptr<ByteStream> Archive::open(const std::string& name) {
    zip_stat_t sizes;
    zip_file_t* file = zip_stat(m_zip.get(), name.c_str(), ZIP_FL_NOCASE, &sizes) == 0
                           ? zip_fopen_index(m_zip.get(), sizes.index, 0)
                           : nullptr;
    if (file == nullptr) {
        throw ImportFault("{} cannot be unpacked: {}", inQuotes(name), zip_strerror(m_zip.get()));
    }
    return std::make_unique<ZipEntry>(shared_from_this(), file, sizes);
}

std::unique_ptr<ByteStream> gunzipped(std::unique_ptr<ByteStream> packed) {
    return std::make_unique<Gunzipped>(std::move(packed));
}

std::string wholeOf(ByteStream& source) {
    std::string bytes;
    while (source.appendTo(bytes, std::size_t{1} << 16U) > 0) {
        if (bytes.size() > tableLimits::mostHeldBytes) {
            throw ImportFault("it holds a part of more than the limit of {} MB; unpack it first",
                              tableLimits::mostHeldBytes >> 20U);
        }
    }
    return bytes;
}

} // namespace staylife
