#pragma once

#include "core/project/tree/project.h"
#include "core/workflows/studies/study_results.h"
#include "ui/report/pdf_pages.h"

#include <QImage>

namespace staylife {

/// What a report holds beside its assessment.
struct ReportSetup {
    ReportSections sections{};
    Paper paper = Paper::A4;
    QImage logo{};
    std::optional<StudyResults> sweep{};

    /// As the project asks for, but without running its sweep.
    [[nodiscard]] static ReportSetup of(const Project& project);
    [[nodiscard]] PageFrame frameFor(const Project& project, const std::string& checksum) const;
};

struct ReadLogo {
    QImage image{};
    QString fault{}; ///< Why there is no image.
};

/// From a picture in any format that Qt reads, made no larger than a title block needs.
[[nodiscard]] ReadLogo readLogo(const QString& path);
/// As a project keeps it.
[[nodiscard]] std::string logoText(const QImage& logo);

} // namespace staylife
