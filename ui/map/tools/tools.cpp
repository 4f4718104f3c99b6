#include "ui/map/tools/tool.h"

namespace quadcover {

std::unique_ptr<Tool> selectTool(ToolContext& context);
std::unique_ptr<Tool> panTool(ToolContext& context);
std::unique_ptr<Tool> polygonTool(ToolContext& context);
std::unique_ptr<Tool> rectangleTool(ToolContext& context);
std::unique_ptr<Tool> holeTool(ToolContext& context);
std::unique_ptr<Tool> landTool(ToolContext& context);
std::unique_ptr<Tool> moveTool(ToolContext& context);
std::unique_ptr<Tool> diskTool(ToolContext& context);
std::unique_ptr<Tool> inspectTool(ToolContext& context);

std::vector<std::unique_ptr<Tool>> makeTools(ToolContext& context) {
    std::vector<std::unique_ptr<Tool>> tools;
    for (const auto make : {selectTool, panTool, polygonTool, rectangleTool, holeTool, landTool,
                            moveTool, diskTool, inspectTool}) {
        tools.push_back(make(context));
    }
    return tools;
}

} // namespace quadcover
