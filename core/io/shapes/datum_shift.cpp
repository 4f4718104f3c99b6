#include "core/io/shapes/datum_shift.h"

#include <ogr_spatialref.h>
#include <proj.h>

#include <array>
#include <memory>

namespace quadcover {
namespace {

template <class Object, class Result>
auto ownedByProj(Object* object, Result (*destroy)(Object*)) {
    return std::unique_ptr<Object, Result (*)(Object*)>(object, destroy);
}

auto projSystemOf(const OGRSpatialReference& system, PJ_CONTEXT* context) {
    char* text = nullptr;
    const std::array<const char*, 2> options{"FORMAT=WKT2_2018", nullptr};
    system.exportToWkt(&text, options.data());
    auto made = ownedByProj(proj_create(context, text != nullptr ? text : ""), proj_destroy);
    CPLFree(text);
    return made;
}

} // namespace

std::vector<std::string> operationsBetween(const OGRSpatialReference& source,
                                           const OGRSpatialReference& target, const Box& lonLat) {
    const auto owner = ownedByProj(proj_context_create(), proj_context_destroy);
    PJ_CONTEXT* context = owner.get();
    proj_log_level(context, PJ_LOG_NONE);
    proj_context_set_enable_network(context, 0);
    const auto from = projSystemOf(source, context);
    const auto to = projSystemOf(target, context);
    const auto search = ownedByProj(proj_create_operation_factory_context(context, nullptr),
                                    proj_operation_factory_context_destroy);
    if (!from || !to || !search) {
        return {};
    }
    proj_operation_factory_context_set_area_of_interest(context, search.get(), lonLat.min.x,
                                                        lonLat.min.y, lonLat.max.x, lonLat.max.y);
    proj_operation_factory_context_set_spatial_criterion(
        context, search.get(), PROJ_SPATIAL_CRITERION_PARTIAL_INTERSECTION);
    proj_operation_factory_context_set_grid_availability_use(
        context, search.get(), PROJ_GRID_AVAILABILITY_DISCARD_OPERATION_IF_MISSING_GRID);
    const auto found = ownedByProj(
        proj_create_operations(context, from.get(), to.get(), search.get()), proj_list_destroy);
    std::vector<std::string> pipelines;
    for (int i = 0; found && i < proj_list_get_count(found.get()); ++i) {
        const auto operation = ownedByProj(proj_list_get(context, found.get(), i), proj_destroy);
        const char* pipeline = proj_as_proj_string(context, operation.get(), PJ_PROJ_5, nullptr);
        if (pipeline != nullptr &&
            proj_coordoperation_has_ballpark_transformation(context, operation.get()) == 0) {
            pipelines.emplace_back(pipeline);
        }
    }
    return pipelines;
}

} // namespace quadcover
