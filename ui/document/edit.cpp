#include "ui/document/edit.h"

namespace quadcover {
namespace {

Sensors withReplaced(Sensors sensors, SensorEdit& edit) {
    for (std::size_t i = 0; i < edit.rows.size(); ++i) {
        std::swap(sensors[edit.rows[i]], edit.values[i]);
    }
    return sensors;
}

Sensors withInserted(const Sensors& before, SensorEdit& edit) {
    Sensors after;
    after.reserve(before.size() + edit.rows.size());
    std::size_t inserted = 0;
    while (after.size() < before.size() + edit.rows.size()) {
        if (inserted < edit.rows.size() && edit.rows[inserted] == after.size()) {
            after.push_back(std::move(edit.values[inserted++]));
        } else {
            after.push_back(before[after.size() - inserted]);
        }
    }
    edit.kind = SensorEdit::Kind::Remove;
    edit.values = {};
    return after;
}

Sensors withRemoved(const Sensors& before, SensorEdit& edit) {
    Sensors after;
    after.reserve(before.size() - edit.rows.size());
    for (std::size_t row = 0; row < before.size(); ++row) {
        const bool goes =
            edit.values.size() < edit.rows.size() && edit.rows[edit.values.size()] == row;
        (goes ? edit.values : after).push_back(before[row]);
    }
    edit.kind = SensorEdit::Kind::Insert;
    return after;
}

Sensors edited(const Sensors& before, SensorEdit& edit) {
    if (edit.kind == SensorEdit::Kind::Replace) {
        return withReplaced(before, edit);
    }
    return edit.kind == SensorEdit::Kind::Insert ? withInserted(before, edit)
                                                 : withRemoved(before, edit);
}

} // namespace

void Edit::swapInto(Content& content) {
    if (auto* sensors = std::get_if<SensorEdit>(&change)) {
        content.sensors = std::make_shared<Sensors>(edited(*content.sensors, *sensors));
    } else if (auto* list = std::get_if<SensorListEdit>(&change)) {
        std::swap(content.sensors, list->sensors);
        std::swap(content.detailColumns, list->detailColumns);
    } else if (auto* whole = std::get_if<Content>(&change)) {
        std::swap(content, *whole);
    } else {
        std::swap(content.region, std::get<std::shared_ptr<const Region>>(change));
    }
}

} // namespace quadcover
