#pragma once

#include <QColor>
#include <QIcon>
#include <QPalette>

namespace staylife {

/// The colours of charts, sketches and verdicts, to suit a light or dark palette, or paper.
struct Theme {
    QColor background;
    QColor text;
    QColor muted;
    QColor rule;
    QColor shade;
    QColor accent;
    QColor demand;
    QColor good;
    QColor bad;
    QColor caution;

    [[nodiscard]] static Theme of(const QPalette& palette);
    [[nodiscard]] static Theme paper();

    /// A share of `colour` on the background.
    [[nodiscard]] QColor tint(const QColor& colour, double share) const;
};

/// One of the program's line icons, in this colour.
[[nodiscard]] QIcon lineIcon(const QString& name, const QColor& colour);
[[nodiscard]] QIcon programIcon();

[[nodiscard]] QFont emphasised(QFont font, double scale = 1);

} // namespace staylife
