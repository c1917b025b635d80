#include "core/model/members/damping_inputs.h"

#include "core/model/dampers/damper_types.h"
#include "core/model/interfaces/span_position.h"

#include <algorithm>
#include <set>

namespace staylife {
namespace {

constexpr Citation annexF{Reference::En1991Wind, "Annex F"};
constexpr Range decrementRange{1e-6, 2};

} // namespace

DampingInputs::DampingInputs(Item* owner, MemberKind kind)
    : m_kind(kind),
      m_preset{
          owner,
          {.key = "damping_preset",
           .label = "Own damping",
           .help = "Without any damper. A preset is a published logarithmic decrement; a measured one is far "
                   "better. The Hovenring's ropes must have had much less than the code's 0.02.",
           .isSavedOnlyIfChanged = true},
          {{"typed", "As typed", std::nullopt},
           {"strand_stay", "0.006: bare strand stay, lowest measured", Preset{0.006, {Reference::Penobscot}}},
           {"parallel_wires", "0.006: parallel wires, EN 1991-1-4", Preset{0.006, annexF}},
           {"spiral_cable", "0.02: spiral cable, EN 1991-1-4", Preset{0.02, annexF}},
           {"welded_rod", "0.0005: welded rod, measured", Preset{0.0005, {Reference::Hiltrup, "section 5"}}},
           {"hanger", "0.0015: hanger, assumed", Preset{0.0015, asAssumed}},
           {"steel_stack", "0.012: bare steel stack, EN 1991-1-4", Preset{0.012, annexF}},
           {"insulated_stack", "0.02: insulated stack, EN 1991-1-4", Preset{0.02, annexF}}}},
      m_decrement{owner,
                  {.key = "log_decrement",
                   .label = "Log. decrement",
                   .symbol = "δ_{s}",
                   .help = "Without any damper, in every mode that is not measured: δ = 2π·ζ. The loads and "
                           "the stability checks use it.",
                   .shownIf = [this] { return !m_preset().has_value(); },
                   .isSavedOnlyIfChanged = true},
                  {.range = decrementRange,
                   .ifEmpty = "not given",
                   .belowRange = "without damping a resonance has no limit"}},
      m_measured{owner,
                 {.key = "measured_modes",
                  .label = "Measured damping",
                  .help = "The decrement of each measured mode, without any damper. The other modes take the "
                          "decrement above or, without one, the lowest in this table.",
                  .isRare = true},
                 {{.key = "mode",
                   .label = "Mode",
                   .symbol = "j",
                   .range = {1, ModeSeries::mostModes},
                   .initial = 1,
                   .whole = true},
                  {.key = "log_decrement",
                   .label = "Log. decrement",
                   .symbol = "δ_{s}",
                   .range = decrementRange,
                   .initial = 0.006}}},
      m_dampers{owner, {.key = "dampers", .label = "Dampers"}, damperTypes(), mostDampers},
      m_ownDoubt(doubtField("damping_uncertainty", "Uncertainty of own damping", "k_{δ}", 2)),
      m_damperDoubt(doubtField("damper_uncertainty", "Uncertainty of dampers", "k_{ζ}", 1.25)),
      m_turbulenceDoubt(doubtField("turbulence_uncertainty", "Uncertainty of turbulence", "k_{I}", 1.25)) {}

NumberField DampingInputs::doubtField(std::string_view key, std::string_view label, std::string_view symbol,
                                      double initial) {
    return {&m_preset.owner(),
            {.key = key,
             .label = label,
             .symbol = symbol,
             .help = "The band of the life divides and multiplies the quantity by this factor. It does not "
                     "change the verdict.",
             .citation = asAssumed,
             .shownIf = [this] { return isGiven() || !m_dampers.empty(); },
             .isSavedOnlyIfChanged = true,
             .isRare = true},
            {.range = {1, 10}, .initial = initial}};
}

bool DampingInputs::isGiven() const {
    return m_preset() || m_decrement.typed() || m_measured.rowCount() > 0;
}

void DampingInputs::startInWindow() {
    const char* forTension = m_kind == MemberKind::Hanger ? "welded_rod" : "strand_stay";
    m_preset.setText(m_kind == MemberKind::Chimney ? "steel_stack" : forTension, {});
}

void DampingInputs::validateOn(const MemberProperties& member, Problems& problems) const {
    std::set<double> modes;
    for (std::size_t row = 0; row < m_measured.rowCount(); ++row) {
        const double mode = m_measured.value(row, 0);
        if (!modes.insert(mode).second || (m_kind == MemberKind::Chimney && mode > 1)) {
            problems.push_back(
                m_measured.cellProblem(row, 0, formatExact(mode),
                                       mode > 1 && m_kind == MemberKind::Chimney
                                           ? "must be 1, the only mode that is known for a chimney"
                                           : "stands in an earlier row too"));
        }
    }
    const double length = member.beam.length();
    std::vector<const Damper*> placed;
    for (const Damper& damper : m_dampers.all()) {
        if (!damper.isValid() || damper.position() == nullptr) {
            continue;
        }
        damper.validateOn(member, problems);
        const auto other = std::ranges::find_if(placed, [&](const Damper* one) {
            return std::abs(one->position()->fromFirstEnd(length) - damper.position()->fromFirstEnd(length)) <
                   leastSpacingOn(member.beam);
        });
        if (other != placed.end()) {
            damper.position()->distance().refuse(
                problems, "is also the place of {}; move one of the two, or enter them as one",
                (*other)->name());
        }
        placed.push_back(&damper);
    }
}

std::optional<OwnDamping> DampingInputs::ownDamping(CalcSheet& sheet) const {
    if (!isGiven()) {
        return std::nullopt;
    }
    OwnDamping own{.decrement = infinity, .path = m_measured.path()};
    for (std::size_t row = 0; row < m_measured.rowCount(); ++row) {
        own.measured[static_cast<std::size_t>(m_measured.value(row, 0)) - 1] = m_measured.value(row, 1);
        own.decrement = std::min(own.decrement, m_measured.value(row, 1));
    }
    Citation source = asAssumed;
    if (const std::optional<Preset> preset = m_preset()) {
        own.decrement = preset->decrement;
        own.path = m_preset.path();
        source = preset->citation;
    } else if (m_decrement.typed()) {
        own.decrement = m_decrement();
        own.path = m_decrement.path();
        source = {};
    }
    sheet.given({own.measured.empty() ? "Logarithmic decrement without dampers"
                                      : "Logarithmic decrement of the modes that were not measured",
                 "δ_{s}", units::none, source},
                own.decrement);
    sheet.publish("log_decrement", own.decrement);
    return own;
}

void DampingInputs::propose(const std::map<std::size_t, double>& decrements, Proposal& edits) const {
    if (decrements.empty()) {
        return;
    }
    edits.inputs.insert(edits.inputs.end(), {{m_preset.path(), "typed"}, {m_decrement.path(), ""}});
    ProposedTable& table = edits.tables.emplace_back(ProposedTable{m_measured.path()});
    for (const auto& [index, decrement] : decrements) {
        table.cells.insert(table.cells.end(), {static_cast<double>(index + 1), roundedTo(decrement, 3)});
    }
}

void DampingInputs::addTo(MemberProperties& member, CalcSheet& sheet) const {
    std::vector<const Damper*> dampers;
    for (const Damper& damper : m_dampers.all()) {
        dampers.push_back(&damper);
    }
    member.damping = Damping(member.modes, ownDamping(sheet), usualTolerableDiameters * member.diameter)
                         .withDampers(dampers, member.beam.length());
    if (m_ownDoubt.isShown()) {
        member.doubt = {m_ownDoubt(), m_damperDoubt(), m_turbulenceDoubt()};
    }
    member.inputsForDecrement = [this](double decrement) {
        return std::vector<ProposedInput>{{m_preset.path(), "typed"},
                                          {m_decrement.path(), formatExact(decrement)}};
    };
}

} // namespace staylife
