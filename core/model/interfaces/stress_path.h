#pragma once

#include "core/base/pinned.h"
#include "core/calcsheet/calc_sheet.h"
#include "core/model/interfaces/attachments.h"
#include "core/model/interfaces/bending.h"
#include "core/model/interfaces/effect.h"
#include "core/solvers/sn/spectrum.h"

namespace staylife {

struct DetailSite;
struct LoadCycles;
struct SectionProperties;

/// The way from a range of a load's effect to the stress range in a section. This one is elastic: it takes a
/// stress as it is, and divides a moment by the section modulus and a force by the area.
class StressPath : public Pinned {
public:
    /// A section without a nominal stress refuses the loads that give one.
    enum class NominalStress : std::uint8_t { Taken, Refused };

    explicit StressPath(NominalStress nominal = NominalStress::Taken,
                        std::optional<double> concentration = {})
        : m_nominal(nominal), m_concentration(concentration) {}

    /// Why the section cannot carry the effect of the load with this quoted name; empty if it can.
    [[nodiscard]] virtual std::string refusal(const SectionProperties& section, const Effect& effect,
                                              const std::string& load) const;
    /// What the section takes of one unit of the member's movement: here its moment.
    [[nodiscard]] virtual double takenOf(const Bending& bending, const Place& place) const {
        return bending.moments.at(place);
    }
    /// Adds the step that gives the largest range of that, and returns it under its symbol.
    virtual Term recordLargest(double range, const DetailSite& site, const Effect& effect,
                               const LoadCycles& cycles, CalcSheet& sheet) const;
    /// The formula of the stress range, for an effect that is not refused. It may add steps on the way.
    [[nodiscard]] virtual Term stressRange(const SectionProperties& section, const Effect& effect,
                                           const Term& range, CalcSheet& sheet) const;
    /// The same without steps, for all classes. A path that is not linear must override both of these.
    [[nodiscard]] virtual Spectrum stressRanges(const SectionProperties& section, const Effect& effect,
                                                Spectrum ranges) const;
    [[nodiscard]] virtual bool isLinear() const { return true; }

    /// On the nominal stress.
    [[nodiscard]] std::optional<double> concentration() const { return m_concentration; }

protected:
    [[nodiscard]] bool carries(const SectionProperties& section, const Effect& effect) const;

private:
    NominalStress m_nominal;
    std::optional<double> m_concentration;
};

/// What the chain and a check may know of a section.
struct SectionProperties {
    std::optional<double> sectionModulus{};
    std::optional<double> yieldStrength{};
    std::optional<double> area{};
    std::shared_ptr<const StressPath> path = std::make_shared<const StressPath>();
    Attachments features{}; ///< Such as the diameters of a thread.
};

} // namespace staylife
