// What a pass is given to record one view.
//
// A pass turns one class of objects into triangles in the view's draw lists. It calls no GL while it records, and
// changes nothing that two views share, since the main view is recorded on another thread while the mirrored one is
// drawn. view_renderer.cpp lists the passes in order.
#pragma once

#include "render/core/draw_list.h"
#include "render/core/vertex_cache.h"
#include "render/culling/culler.h"
#include "render/shading/textures.h"
#include "render/shading/vertex_fog.h"
#include "render/software/optimizations.h"

namespace render {

/// A view's triangles. The lists are drawn in this order.
struct DrawLists {
    DrawList opaque{DrawList::Order::Flexible};
    DrawList sky{DrawList::Order::Strict};  ///< At the far plane, so it shades only the pixels that are left.
    DrawList water{DrawList::Order::Strict};
    DrawList blended{DrawList::Order::Strict};

    [[nodiscard]] std::array<DrawList*, 4> all() { return {&opaque, &sky, &water, &blended}; }
};

/// The picture of the mirrored view, which water of one height reflects.
struct Reflection {
    float height = 0.0f;
    GLuint texture = 0;
};

struct PassContext {
    const View& view;
    const Culler& culler;
    const VertexFog& fog;
    const SceneTextures& textures;
    ViewSky sky;
    const fog::FogTexture* fogTexture;  ///< Null unless the technique is FogTechnique::Engine.
    std::optional<Reflection> reflection;
    SoftwareOptimizations software;  ///< Those that apply to this view.
    VertexCaches& caches;
    DrawLists& lists;

    /// `other` must outlive the result.
    [[nodiscard]] PassContext withCuller(const Culler& other) const {
        return {view, other, fog, textures, sky, fogTexture, reflection, software, caches, lists};
    }
};

}  // namespace render
