#include "ui/jobs/picture.h"

#include "core/base/message.h"
#include "core/methods/registry.h"

namespace quadcover {

void validateForPicture(const Options& options) {
    checkDisplayOptions(options);
    if (options.levels > MapStyle::kMostLevels) {
        throw OptionError(Message::tr("k is %1, and a figure shows at most %2 levels")
                              .with(options.levels, MapStyle::kMostLevels));
    }
}

Picture stillPicture(const Content& content, Options options, RunDetail detail,
                     const RunControl& control) {
    Picture picture{.style = {.levels = options.levels}};
    picture.scene.reproject(content);
    picture.exact = std::make_shared<Run>(exactRun(picture.scene, options, {control.stop}));
    if (detail == RunDetail::None) {
        return picture;
    }
    options.levels = 1;
    // The paper's tree is the same however few samples its leaves draw.
    const bool sparesSamples =
        detail == RunDetail::Cells && findMethod(options.method).parameters.sampleCount;
    options.maxSamples = sparesSamples ? 1 : options.maxSamples;
    Run run{recordRun(picture.scene.prepared(), options, control), picture.scene};
    if (sparesSamples) {
        run.coverage.warnings.clear();
    }
    picture.run = std::make_shared<Run>(std::move(run));
    return picture;
}

} // namespace quadcover
