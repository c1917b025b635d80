#include "core/model/members/cable_guide.h"

#include "core/fields/item_container.h"

namespace staylife {

const ItemType CableGuide::itemType{
    "", "Guide", "A guide or deviator: a spring that holds the span sideways.", &construct<CableGuide>};

void CableGuide::startOn(const SegmentedBeam& beam) {
    const std::size_t index = container()->indexOf(*this);
    const std::size_t atThatEnd = index / 2 + 1;
    const End end = index % 2 == 0 ? End::First : End::Far;
    const double anchorage = end == End::First ? beam.spanStart() : beam.length() - beam.spanEnd();
    position.set(anchorage + 0.007 * static_cast<double>(atThatEnd) * beam.span().length, end);
}

} // namespace staylife
