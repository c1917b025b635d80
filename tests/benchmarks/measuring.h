#pragma once

#include <QStringList>

#include <functional>

namespace staylife {

struct Timing {
    double median;
    double slow; ///< The 95th percentile.
};

Timing millisecondsOf(int runs, const std::function<void(int run)>& work);
void printRatio(const char* what, double value, const char* baseline, double ofBaseline, const char* unit);

struct ProgramCost {
    double milliseconds = 0;
    double megabytes = 0;
};

/// GNU time gives the peak resident memory of the program alone.
ProgramCost costOf(int runs, const QStringList& command);

void measureModes();
void measurePlates();
void measureSolid();
void measureRandomSolids(unsigned count);
void measureStochastic();
void measureTimeHistories();
void measureIdentification();
void measureRandomStays(unsigned count);
void measureSchedule();
void measureSampledCracks();

} // namespace staylife
