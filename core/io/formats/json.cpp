#include "core/io/formats/json.h"

#include "core/io/source/encoding.h"
#include "core/io/source/limits.h"
#include "core/io/text/words.h"

#include <QRegularExpression>
#include <rapidjson/error/en.h>
#include <rapidjson/stringbuffer.h>
#include <rapidjson/writer.h>

#include <charconv>

namespace quadcover {
namespace {

// NOLINTBEGIN(readability-identifier-naming): RapidJSON's names.
/// Passes the parser's events on, with a limit on depth and with numbers converted exactly.
struct ExactNumbers : rapidjson::BaseReaderHandler<rapidjson::UTF8<>, ExactNumbers> {
    using Size = rapidjson::SizeType;
    static constexpr int kDeepest = 4 * limits::kNesting;

    explicit ExactNumbers(rapidjson::Document& target) : document(target) {}

    bool Null() { return document.Null(); }
    bool Bool(bool value) { return document.Bool(value); }
    bool RawNumber(const char* start, Size length, bool /*copy*/) {
        const std::string_view digits(start, length);
        std::int64_t whole = 0;
        if (const auto [end, error] = std::from_chars(digits.begin(), digits.end(), whole);
            error == std::errc() && end == digits.end()) {
            return document.Int64(whole);
        }
        const std::optional<double> number = parseNumber(digits);
        return number ? document.Double(*number) : document.Null();
    }
    bool String(const char* text, Size length, bool copy) {
        return document.String(text, length, copy);
    }
    bool StartObject() { return ++depth <= kDeepest && document.StartObject(); }
    bool EndObject(Size count) { return --depth >= 0 && document.EndObject(count); }
    bool StartArray() { return ++depth <= kDeepest && document.StartArray(); }
    bool EndArray(Size count) { return --depth >= 0 && document.EndArray(count); }

    rapidjson::Document& document;
    int depth = 0;
};
// NOLINTEND(readability-identifier-naming)

} // namespace

JsonText::JsonText(std::string_view text, const Refusal& refuse) : buffer_(text) {
    std::ranges::replace(buffer_, '\x1E', ' '); // RFC 8142 puts it before each value.
    rapidjson::Reader reader;
    const auto parse = [&](rapidjson::Document& document) {
        constexpr unsigned kFlags =
            rapidjson::kParseInsituFlag | rapidjson::kParseStopWhenDoneFlag |
            rapidjson::kParseCommentsFlag | rapidjson::kParseTrailingCommasFlag |
            rapidjson::kParseNanAndInfFlag | rapidjson::kParseNumbersAsStringsFlag;
        rapidjson::InsituStringStream stream(buffer_.data());
        ExactNumbers handler(document);
        rapidjson::SizeType count = 0;
        document.StartArray();
        while (reader.Parse<kFlags>(stream, handler)) {
            ++count;
            while (stream.Peek() == ',') {
                stream.Take();
            }
        }
        return reader.GetParseErrorCode() == rapidjson::kParseErrorDocumentEmpty &&
               document.EndArray(count);
    };
    document_.Populate(parse);
    if (document_.IsArray()) {
        return;
    }
    const std::size_t offset = std::min(reader.GetErrorOffset(), text.size());
    std::string words =
        Message::tr("this is not valid JSON, at %1 (%2); mend it there, or export it again")
            .with(excerpt(text.substr(offset)), GetParseError_En(reader.GetParseErrorCode()));
    if (reader.GetParseErrorCode() == rapidjson::kParseErrorTermination) {
        words = Message::tr("its folders or geometries are nested too deep; export it again as a "
                            "flat list")
                    .text();
    } else if (trimmed(text.substr(offset)).empty()) {
        words = Message::tr("it is cut off here; save or download it again").text();
    }
    refuse(words, lineAt(text, offset));
}

std::string asJson(std::string text) {
    if (const std::size_t start = text.find_first_of("{[");
        start != std::string::npos &&
        trimmed(std::string_view(text).substr(0, start)).ends_with('=')) {
        std::replace_if(
            text.begin(), text.begin() + static_cast<std::ptrdiff_t>(start),
            [](char c) { return c != '\n'; }, ' ');
        text.resize(text.find_last_not_of("; \n") + 1);
    }
    if (text.find('"') != std::string::npos) {
        return text;
    }
    static const QRegularExpression kBareKey(R"(([{,]\s*)([A-Za-z_]\w*)(\s*:))");
    return QString::fromStdString(text)
        .replace(kBareKey, R"(\1"\2"\3)")
        .replace('\'', '"')
        .replace('(', '[')
        .replace(')', ']')
        .toStdString();
}

const Json& memberOf(const Json& object, const char* key) {
    static const Json kNull;
    if (!object.IsObject()) {
        return kNull;
    }
    const auto found = object.FindMember(key);
    return found != object.MemberEnd() ? found->value : kNull;
}

std::span<const Json> itemsOf(const Json& array) {
    return array.IsArray() ? std::span(array.Begin(), array.Size()) : std::span<const Json>();
}

std::string_view stringOf(const Json& value) {
    return value.IsString() ? std::string_view(value.GetString(), value.GetStringLength()) : "";
}

TableCell cellOf(const Json& value) {
    if (value.IsNumber()) {
        return value.IsInt64() ? TableCell{toText(value.GetInt64()), value.GetDouble()}
                               : TableCell::of(value.GetDouble());
    }
    if (value.IsString() || value.IsNull()) {
        return {validText(stringOf(value))};
    }
    rapidjson::StringBuffer buffer;
    rapidjson::Writer<rapidjson::StringBuffer> writer(buffer);
    value.Accept(writer);
    return {validText({buffer.GetString(), buffer.GetSize()})};
}

void addAttributes(const Json& object, Feature& feature, FeatureCollector& collector) {
    if (object.IsObject()) {
        for (const auto& member : object.GetObject()) {
            collector.set(feature, validText(stringOf(member.name)), cellOf(member.value));
        }
    }
}

Point vertexOf(const Json& x, const Json& y) {
    const auto coordinate = [](const Json& value) {
        const std::optional<double> number =
            value.IsNumber() ? value.GetDouble() : parseNumber(stringOf(value));
        if (!number) {
            throw GeometryFault(
                Message::tr("a vertex lacks a coordinate; give it both, or remove it").text());
        }
        return *number;
    };
    return {coordinate(x), coordinate(y)};
}

Point vertexOf(const Json& position) {
    const std::span<const Json> numbers = itemsOf(position);
    return numbers.size() >= 2 ? vertexOf(numbers[0], numbers[1]) : vertexOf({}, {});
}

Ring verticesOf(const Json& positions) {
    Ring ring;
    ring.reserve(itemsOf(positions).size());
    for (const Json& position : itemsOf(positions)) {
        ring.push_back(vertexOf(position));
    }
    return ring;
}

} // namespace quadcover
