#include "core/io/formats/decoders.h"
#include "core/io/formats/delimited_text.h"
#include "core/io/formats/spaced_text.h"
#include "core/io/text/words.h"

namespace quadcover {

std::vector<DataLayer> decodeTextTable(const Dataset& dataset, const DecodeRequest& request) {
    std::string text = dataset.file.text(request.reading);
    std::string separators = "\t;,|";
    // Excel's hint. Blanking it keeps the numbers of the lines.
    if (const std::string first =
            lowerCase(text.substr(0, std::min<std::size_t>(text.find('\n'), 10)));
        first.size() == 5 && first.starts_with("sep=")) {
        separators = first.substr(4);
        text.erase(0, first.size());
    }
    const auto shared = std::make_shared<const std::string>(std::move(text));
    DataLayer layer{dataset.file, dataset.file.extension() == ".csv" ? "CSV" : "text"};
    for (const char separator : separators) {
        layer.cuts.emplace_back(
            [shared, separator] { return std::make_unique<DelimitedText>(*shared, separator); });
    }
    for (const auto spacing : {SpacedText::Spacing::Wide, SpacedText::Spacing::Any,
                               SpacedText::Spacing::NotBeforeSuffix}) {
        layer.cuts.emplace_back(
            [shared, spacing] { return std::make_unique<SpacedText>(*shared, spacing); });
    }
    for (const std::vector<SpacedText::Gap>& gaps : possibleGaps(*shared)) {
        layer.cuts.emplace_back(
            [shared, gaps] { return std::make_unique<SpacedText>(*shared, gaps); });
    }
    // A footer has fewer digits than any row of places.
    constexpr std::size_t kTailBytes = 1000;
    const std::string_view tail =
        std::string_view(*shared).substr(shared->size() - std::min(shared->size(), kTailBytes));
    const std::vector<std::string_view> lines = splitAt(tail, "\n");
    for (std::size_t i = lines.size(); i > 1 && std::ranges::count_if(lines[i - 1], isDigit) < 3;
         --i) {
        layer.notes.emplace_back(lines[i - 1]);
    }
    return {std::move(layer)};
}

} // namespace quadcover
