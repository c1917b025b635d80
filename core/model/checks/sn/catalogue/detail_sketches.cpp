#include "core/model/checks/sn/catalogue/listed_details.h"

namespace staylife {
namespace {

constexpr double plateTop = 95;
constexpr double plateFoot = 119;
constexpr double plateMiddle = 210;

/// Drawn from the side, round a plate that is pulled at both ends.
class DetailDrawing {
public:
    [[nodiscard]] Sketch take() { return std::move(m_sketch); }

    void steel(const Point& corner, const Point& opposite) { m_sketch.box(corner, opposite, Ink::Steel); }
    void gap(const Point& corner, const Point& opposite) { m_sketch.box(corner, opposite, Ink::Void); }
    void weld(std::vector<Point> outline) { m_sketch.shapes.push_back({std::move(outline), Ink::Support}); }
    void arrow(const Point& from, const Point& to) { m_sketch.arrows.push_back({{from, to}}); }

    /// `legs` point from its corner to its two toes.
    void fillet(const Point& corner, const Point& legs) {
        weld({corner, {corner.x + legs.x, corner.y}, {corner.x, corner.y + legs.y}});
    }

    void crack(const Point& from, const Point& way) {
        const Point across = 2.5 / lengthOf(way) * Point{way.y, -way.x};
        m_sketch.shapes.push_back({{from + across, from + way, from - across}, Ink::Crack});
        m_sketch.labels.push_back({{from.x + 70, 156}, "crack", {}, Anchor::Left, from + 0.7 * way});
    }

    void pulled(double top = plateTop, double foot = plateFoot) {
        steel({80, top}, {340, foot});
        arrow({76, (top + foot) / 2}, {36, (top + foot) / 2});
        arrow({344, (top + foot) / 2}, {384, (top + foot) / 2});
    }

    /// A plate that stands on the pulled one, with a weld at each end.
    void standing(double half, double height) {
        pulled();
        steel({plateMiddle - half, plateTop - height}, {plateMiddle + half, plateTop});
        fillet({plateMiddle - half, plateTop}, {-12, -12});
        fillet({plateMiddle + half, plateTop}, {12, -12});
        crack({plateMiddle + half + 12, plateTop}, {0, 15});
    }

    void length(double half, double level) {
        m_sketch.dimensions.push_back({{plateMiddle + half, level}, {plateMiddle - half, level}, 12});
        m_sketch.labels.push_back({{plateMiddle, level - 22}, "length"});
    }

    void hole() {
        pulled(50, 130);
        m_sketch.disc({plateMiddle, 90}, 14, Ink::Void);
        crack({plateMiddle, 104}, {0, 16});
    }

    void bolt(double x, double top, double foot) {
        gap({x - 6, top}, {x + 6, foot});
        gap({x - 12, top - 9}, {x + 12, top});
        gap({x - 12, foot}, {x + 12, foot + 9});
    }

    void strokes(double from, double to, double lean) {
        for (int step = 0; from + 8 * step + lean <= to; ++step) {
            m_sketch.line({from + 8 * step, plateFoot}, {from + 8 * step + lean, plateTop});
        }
    }

    void butt(double cap, bool isFromBothSides) {
        pulled();
        const double root = isFromBothSides ? 18 : 3;
        const double waist = isFromBothSides ? (plateTop + plateFoot) / 2 : plateFoot;
        weld({{plateMiddle - 18, plateTop},
              {plateMiddle - 8, plateTop - cap},
              {plateMiddle + 8, plateTop - cap},
              {plateMiddle + 18, plateTop},
              {plateMiddle + 3, waist},
              {plateMiddle + root, plateFoot},
              {plateMiddle, plateFoot + (isFromBothSides ? cap : 0)},
              {plateMiddle - root, plateFoot},
              {plateMiddle - 3, waist}});
        isFromBothSides ? crack({plateMiddle + 18, plateTop}, {0, 15})
                        : crack({plateMiddle + 3, plateFoot}, {0, -15});
    }

    void seam(bool isBroken) {
        steel({80, 35}, {340, plateTop});
        pulled();
        for (int piece = 0; piece < (isBroken ? 3 : 1); ++piece) {
            const double from = 80 + 100 * piece;
            const double to = isBroken ? from + 60 : 340;
            weld({{from, plateTop - 10}, {to, plateTop - 10}, {to, plateTop}, {from, plateTop}});
        }
        crack({240, plateTop - 4}, {0, 18});
    }

    void cruciform(bool isAtRoot) {
        pulled(73, 97);
        steel({plateMiddle - 12, 34}, {plateMiddle + 12, 136});
        for (const double side : {-1.0, 1.0}) {
            fillet({plateMiddle + 12 * side, 73}, {16 * side, -16});
            fillet({plateMiddle + 12 * side, 97}, {16 * side, 16});
        }
        if (isAtRoot) {
            crack({plateMiddle + 12, 97}, {9, 9});
        } else {
            crack({plateMiddle + 28, 97}, {0, -15});
            length(28, 36);
        }
    }

    void socket() {
        steel({150, 104}, {300, 132});
        steel({180, 30}, {194, 120});
        fillet({194, 104}, {16, -16});
        fillet({194, 120}, {-14, 12});
        arrow({187, 28}, {187, 6});
        crack({194, 88}, {-10, 0});
    }

    void wheel() {
        steel({203, 74}, {217, 150});
        steel({130, 60}, {290, 74});
        gap({196, 42}, {224, 60});
        arrow({plateMiddle, 6}, {plateMiddle, 40});
        crack({217, 82}, {-10, 0});
    }

private:
    Sketch m_sketch;
};

void drawUnwelded(DetailPicture picture, DetailDrawing& on) {
    using enum DetailPicture;
    if (picture == Plate) {
        on.pulled(50, 130);
        on.crack({plateMiddle, 130}, {0, -20});
    } else if (picture == Sheared) {
        on.steel({160, 40}, {260, 130});
        on.arrow({170, 32}, {250, 32});
        on.arrow({250, 138}, {170, 138});
        on.arrow({268, 120}, {268, 50});
        on.arrow({152, 50}, {152, 120});
    } else if (picture == Splice || picture == ShearedBolt) {
        on.pulled();
        on.gap({plateMiddle - 3, plateTop}, {plateMiddle + 3, plateFoot});
        on.steel({130, plateTop - 13}, {290, plateTop});
        on.steel({130, plateFoot}, {290, plateFoot + 13});
        on.bolt(168, plateTop - 13, plateFoot + 13);
        on.bolt(252, plateTop - 13, plateFoot + 13);
        picture == Splice ? on.crack({280, plateTop}, {0, 15}) : on.crack({258, plateFoot}, {-11, 0});
    } else {
        on.pulled();
        on.strokes(picture == Bolt ? 200 : 80, 340, picture == Bolt ? 4 : 40);
        on.steel({280, plateTop - 12}, {picture == Bolt ? 310.0 : 340.0, plateFoot + 12});
        on.crack({277, plateFoot}, {0, -14});
    }
}

} // namespace

Sketch detailSketch(DetailPicture picture) {
    using enum DetailPicture;
    DetailDrawing on;
    switch (picture) {
    case Plate:
    case Sheared:
    case Splice:
    case ShearedBolt:
    case Bolt:
    case Rope:
        drawUnwelded(picture, on);
        break;
    case Hole:
        on.hole();
        break;
    case Seam:
    case BrokenSeam:
        on.seam(picture == BrokenSeam);
        break;
    case FlushButt:
    case Butt:
        on.butt(picture == Butt ? 5 : 0, true);
        break;
    case BackedButt:
        on.steel({plateMiddle - 30, plateFoot}, {plateMiddle + 30, plateFoot + 9});
        [[fallthrough]];
    case OneSidedButt:
        on.butt(5, false);
        break;
    case LongGusset:
        on.standing(60, 50);
        on.length(60, 45);
        break;
    case CrossGusset:
        on.standing(7, 55);
        on.length(19, 40);
        break;
    case Stud:
        on.standing(7, 55);
        on.steel({plateMiddle - 15, 30}, {plateMiddle + 15, 40});
        break;
    case CoverPlate:
        on.standing(90, 14);
        break;
    case CruciformToe:
    case CruciformRoot:
        on.cruciform(picture == CruciformRoot);
        break;
    case Socket:
        on.socket();
        break;
    case Wheel:
        on.wheel();
        break;
    }
    return on.take();
}

} // namespace staylife
