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

Picture stillPicture(const Content& content, Options options, const RunControl& control) {
    Picture picture{.style = {.levels = options.levels}};
    picture.scene.reproject(content);
    picture.exact = std::make_shared<Run>(exactRun(picture.scene, options, {control.stop}));
    options.levels = 1;
    picture.run = std::make_shared<Run>(
        Run{recordRun(picture.scene.prepared(), options, control), picture.scene});
    return picture;
}

} // namespace quadcover
