#include "ui/report/report_setup.h"

#include "core/base/version.h"

#include <QBuffer>
#include <QDir>
#include <QImageReader>

namespace staylife {

ReportSetup ReportSetup::of(const Project& project) {
    return {
        project.report.sections(), project.paper(),
        QImage::fromData(QByteArray::fromBase64(QByteArray::fromStdString(project.report.logo())), "PNG")};
}

PageFrame ReportSetup::frameFor(const Project& project, const std::string& checksum) const {
    return {paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter, qtText(project.title()),
            qtText(project.report.company()), "StayLife " + qtText(programVersion), qtText(checksum)};
}

ReadLogo readLogo(const QString& path) {
    constexpr QSize largest(1000, 300);
    QImageReader reader(path);
    reader.setDecideFormatFromContent(true);
    reader.setAutoTransform(true);
    if (reader.format().startsWith("svg")) {
        reader.setScaledSize(reader.size().scaled(largest, Qt::KeepAspectRatio));
    }
    const QImage image = reader.read();
    if (image.isNull()) {
        return {.fault = QString("%1 cannot be read as a picture (%2); use PNG, JPEG or SVG")
                             .arg(QDir::toNativeSeparators(path), reader.errorString())};
    }
    const bool fits = image.width() <= largest.width() && image.height() <= largest.height();
    return {(fits ? image : image.scaled(largest, Qt::KeepAspectRatio, Qt::SmoothTransformation))
                .convertToFormat(QImage::Format_ARGB32)};
}

std::string logoText(const QImage& logo) {
    QBuffer buffer;
    logo.save(&buffer, "PNG");
    return buffer.data().toBase64().toStdString();
}

} // namespace staylife
