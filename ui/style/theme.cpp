#include "ui/style/theme.h"

#include <QFile>
#include <QFont>
#include <QGuiApplication>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

#include <cmath>

namespace staylife {
namespace {

Theme themeFor(const QColor& background, const QColor& text) {
    const bool dark = background.lightnessF() < 0.5F;
    Theme theme;
    theme.background = background;
    theme.text = text;
    theme.muted = theme.tint(text, 0.62);
    theme.rule = theme.tint(text, 0.2);
    theme.shade = theme.tint(text, 0.06);
    theme.accent = dark ? QColor(0x6CB2F5) : QColor(0x1B5FA8);
    theme.demand = dark ? QColor(0xF5A65B) : QColor(0xC75B00);
    theme.good = dark ? QColor(0x6FCF8B) : QColor(0x1B7336);
    theme.bad = dark ? QColor(0xFF8A80) : QColor(0xB3261E);
    theme.caution = dark ? QColor(0xF2C14E) : QColor(0x8F6200);
    return theme;
}

void addRenderings(QIcon& icon, QIcon::Mode mode, const QString& name, const QColor& colour,
                   std::initializer_list<int> sizes) {
    for (const int size : sizes) {
        const QString key = QString("%1/%2/%3").arg(name, colour.name()).arg(size);
        QPixmap pixmap;
        if (!QPixmapCache::find(key, &pixmap)) {
            QFile file(":/icons/" + name + ".svg");
            file.open(QIODevice::ReadOnly);
            pixmap = QPixmap(size, size);
            pixmap.fill(Qt::transparent);
            QPainter painter(&pixmap);
            QSvgRenderer(file.readAll().replace("currentColor", colour.name().toLatin1())).render(&painter);
            painter.end();
            QPixmapCache::insert(key, pixmap);
        }
        icon.addPixmap(pixmap, mode);
    }
}

} // namespace

Theme Theme::of(const QPalette& palette) {
    return themeFor(palette.color(QPalette::Active, QPalette::Base),
                    palette.color(QPalette::Active, QPalette::Text));
}

Theme Theme::paper() {
    return themeFor(Qt::white, Qt::black);
}

QColor Theme::tint(const QColor& colour, double share) const {
    const auto mix = [share](float from, float to) { return std::lerp(from, to, static_cast<float>(share)); };
    return QColor::fromRgbF(mix(background.redF(), colour.redF()), mix(background.greenF(), colour.greenF()),
                            mix(background.blueF(), colour.blueF()));
}

QIcon lineIcon(const QString& name, const QColor& colour) {
    QIcon icon;
    addRenderings(icon, QIcon::Normal, name, colour, {18, 27, 36});
    addRenderings(icon, QIcon::Selected, name, QGuiApplication::palette().color(QPalette::HighlightedText),
                  {18, 27, 36});
    return icon;
}

QIcon programIcon() {
    QIcon icon;
    addRenderings(icon, QIcon::Normal, "staylife", {}, {32, 64, 128});
    return icon;
}

QFont emphasised(QFont font, double scale) {
    font.setBold(true);
    if (font.pointSizeF() > 0) {
        font.setPointSizeF(font.pointSizeF() * scale);
    } else {
        font.setPixelSize(qRound(font.pixelSize() * scale));
    }
    return font;
}

} // namespace staylife
