#include "ui/model/picture.h"

#include "core/message.h"
#include "core/methods/registry.h"

namespace quadcover {

void validateForPicture(const Options& options) {
    validateLevelsApart(options);
    if (options.levels > MapStyle::kMostLevels) {
        throw OptionError(Message::tr("k is %1, and a figure shows at most %2 levels")
                              .with(options.levels, MapStyle::kMostLevels));
    }
}

Picture stillPicture(const Content& content, Options options, const RunControl& control) {
    Picture picture{.style = {.levels = options.levels}};
    picture.scene.reproject(content);
    picture.exact = std::make_shared<Run>(completeRun(
        picture.scene, {.levels = options.levels, .threads = options.threads}, {control.stop}));
    options.levels = 1;
    TreeRecorder recorder;
    picture.run = std::make_shared<Run>(completeRun(picture.scene, options, control, &recorder));
    return picture;
}

} // namespace quadcover
