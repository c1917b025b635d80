#include "core/workflows/studies/variants.h"

// oneTBB has a function that Qt takes for its keyword.
#pragma push_macro("emit")
#undef emit
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#pragma pop_macro("emit")

#include <mutex>

namespace staylife {

Assessment assessVariant(std::shared_ptr<const Project> project, const std::stop_token& stop) {
    Assessment assessment{.project = project};
    try {
        assessment = assess(std::move(project), {Effort::Full, {.stop = stop}});
    } catch (const std::runtime_error& error) {
        assessment.problems = {{.rule = std::string("the calculation failed: ") + error.what()}};
    }
    stopIfAsked(stop);
    return assessment;
}

void forEachVariant(std::size_t count, const Progress& progress,
                    const std::function<void(std::size_t)>& work) {
    std::mutex progressMutex;
    std::size_t done = 0;
    tbb::parallel_for(
        std::size_t{0}, count,
        [&](std::size_t index) {
            // A thread that waits inside one variant must not start another, with all its memory. And a stop
            // must not cut an inner loop short, which would leave half a result in a memo.
            tbb::task_group_context own(tbb::task_group_context::isolated);
            tbb::this_task_arena::isolate(
                [&] { tbb::parallel_for(0, 1, [&](int /*once*/) { work(index); }, own); });
            const std::scoped_lock lock(progressMutex);
            progress.tell(static_cast<double>(++done) / static_cast<double>(count));
        },
        tbb::simple_partitioner());
}

} // namespace staylife
