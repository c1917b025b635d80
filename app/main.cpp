#include "app/command.h"
#include "core/base/version.h"

#include <exception>
#include <span>

namespace staylife {
namespace {

constexpr std::string_view usage = R"(StayLife: fatigue lives of cables, anchor rods and hangers.

Usage:
  staylife [FILE | --example NAME]   Open the window
  staylife --lab [SCENE]             Open the teaching lab, at scene 1 to 4
  staylife assess FILE [OPTIONS]     Print the result matrix
  staylife sweep FILE [OPTIONS]      Vary one or two inputs, or solve for one
  staylife schedule FILE [OPTIONS]   Assess and rank a table of cables
  staylife example [NAME]            List the examples, or print one as a project file
  staylife details [WORD...]         List the common details and their categories
  staylife identify FILE [OPTIONS]   Find tension and damping in a record of vibration
  staylife rainflow FILE...          Count the cycles of a record, in its own unit
  staylife density FILE              Read a spectral density of stress, and print its rates
  staylife wind FILE...              Fit a Weibull distribution to each wind sector
  staylife fit-sn FILE...            Fit an S-N curve to fatigue tests
  staylife --help | --version

Options of assess, sweep and schedule:
  --example NAME      Take an example instead of a file
  --json              Print the results as JSON
  --units metric|us   The units of the text, the tables and the report
  --reimport          Read the project's data files again, instead of using what is stored
  --report OUT.pdf    Also write the report. These override the project's options:
    --paper a4|letter  --logo PICTURE  --summary
    --sections basis,inputs,calculation,charts,sweep

Options of assess:
  --tables OUT        Also write all tables, as .csv or .xlsx
  --dxf OUT.dxf       Also write the outlines of the plates
  --calculix OUT.inp  Also write a weld's solid as a CalculiX deck
  --vtk OUT.vtk       Also write that solid with its stresses, for ParaView
  --save OUT.staylife Also save the project, with its data and the results of long runs
  --strict            Exit with 1 if a check fails

Options of sweep; an input is a label such as Tension, or a path such as member.tension_kN:
  --vary INPUT[=FROM:TO[:STEPS][:log]]   Once for a curve, twice for a map
  --solve INPUT[=FROM:TO]                Find the value at which the check just passes
  --result KEY        What to show, instead of the shortest life
  --list              List the inputs and the results
  --table OUT         Also write the points, as .csv or .xlsx

Options of schedule:
  --rows TABLE        A row for each cable, instead of the project's own schedule
  --sheet NAME        The sheet of a workbook
  --column C=INPUT    What a column holds, by its heading or its number: an input such as
                      Tension or "Tension [kip]", name, or none. It may be repeated
  --all-rows          Report the calculation of every row, not only of the shortest life
  --table OUT  --strict

Options of identify; give either --length and --mass, or --project:
  --length M  --mass KG_M  --ends clamped|pinned  --diameter MM
  --bending-stiffness KNM2               Keep this, instead of fitting it
  --axial-stiffness KN  --inclination DEG   For the sag
  --project FILE      Take the member of this project
  --peak HZ=MODE      Number a peak by hand; mode 0 leaves it out
  --column "C[;C;C]"  --time-column C  --sample-rate HZ  --from S  --until S
  --table OUT  --report OUT.pdf  --save OUT.staylife
  --rows TABLE        For a folder instead of a file: each stay's name, length and mass

Options of rainflow; a column is a name, or a number from 1:
  --column C|all  --time-column C|none  --gate RANGE  --spectrum OUT.csv|OUT.xlsx
  --residue half_cycles|repeated|ignored|clormann_seeger|reservoir

Options of density:
  --column C  --sheet NAME  --json

Options of wind:
  --column C  --direction-column C|none  --time-column C|none  --sectors N
  --unit m/s|km/h|knots|mph|0.1m/s  --table OUT.csv|OUT.xlsx
  --directions from|to  --weight-column C|none   (of a frequency table)
  --roughness-m Z0  --height-m Z                 (of a wind atlas)

Options of fit-sn:
  --slope M  --column C  --cycles-column C  --runout-column C|none
  --runout-flag one|zero  --stresses ranges|amplitudes|maxima  --stress-ratio R
  --unit MPa|ksi|...  --table OUT.csv|OUT.xlsx

Options of rainflow, wind and fit-sn that override the detected format:
  --json  --sheet NAME|NUMBER|all  --first-line N  --decimal-mark point|comma
  --separator comma|semicolon|tab|spaces|bar|none
  --encoding utf-8|windows-1252|utf-16le|utf-16be|windows-1250|windows-1251|...
  --select COLUMN=TEXT   One of several sensors or stations that share the columns
  --time-unit s|ms|us|ns|min|h|d                                              (not fit-sn)
  --date-order day_first|month_first|year_first  --gap-codes "N N ..."|none   (not fit-sn)

Exit codes: 0 computed, 1 a check fails under --strict, 2 bad input,
3 output could not be written, 4 internal error.
)";

ExitCode dispatch(const Invocation& whole) {
    const auto& [program, arguments] = whole;
    if (arguments.contains("--help") || arguments.contains("-h")) {
        return print(usage);
    }
    const QString command = arguments.value(0);
    if (command == "--version") {
        return print("StayLife " + std::string(programVersion) + "\n");
    }
    for (const auto& [name, run] : {std::pair("assess", &runAssess),
                                    {"sweep", &runSweepCommand},
                                    {"schedule", &runScheduleCommand},
                                    {"example", &runExample},
                                    {"details", &runDetails},
                                    {"identify", &runIdentify},
                                    {"rainflow", &runRainflow},
                                    {"density", &runDensity},
                                    {"wind", &runWind},
                                    {"fit-sn", &runFitSn}}) {
        if (command == name) {
            return run({program, arguments.mid(1)});
        }
    }
    if (arguments.size() > 1 && !command.startsWith('-') && !command.contains('.')) {
        return refuseUsage(QString("Unknown command '%1'.").arg(command));
    }
    return runWindow(whole);
}

} // namespace
} // namespace staylife

int main(int argc, char* argv[]) {
    try {
        const std::span all(argv, static_cast<std::size_t>(argc));
        QStringList arguments;
        for (const char* argument : all.subspan(1)) {
            arguments << QString::fromLocal8Bit(argument);
        }
        return static_cast<int>(staylife::dispatch({all.front(), arguments}));
    } catch (const std::exception& error) {
        staylife::complain(std::string("staylife: internal error: ") + error.what());
        return static_cast<int>(staylife::ExitCode::InternalError);
    }
}
