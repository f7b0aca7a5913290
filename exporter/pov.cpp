#include "exporter/pov.h"

#include <fmt/format.h>

#include <map>

#include "base/text.h"
#include "exporter/pov_surfaces.h"
#include "model/smoothing.h"
#include "shading/light.h"
#include "shading/sky.h"

namespace reimagine::pov {
namespace {

/// Lists each distinct item once, and gives its number.
class Table {
 public:
  std::size_t numberOf(const std::string& item) {
    const auto [entry, isNew] = numbers_.try_emplace(item, numbers_.size());
    if (isNew) text_ += ",\n" + item;
    return entry->second;
  }
  std::size_t size() const { return numbers_.size(); }
  std::string block(std::string_view keyword) const { return fmt::format("{} {{ {}{} }}\n", keyword, size(), text_); }

 private:
  std::map<std::string, std::size_t> numbers_;
  std::string text_;
};

std::string setting(const Scene& scene, const Screen& screen, Diagnostics& diagnostics) {
  const Camera& camera = scene.camera.value();
  const Environment& e = scene.environment;
  const auto lose = [&](bool present, std::string_view what) {
    if (present) diagnostics.warn("POV-Ray's scene lacks {}", what);
  };
  lose(e.fade.has_value(), "the fade");
  lose(e.fog.has_value(), "the global fog");
  lose(e.sky.genlock, "the genlock sky");
  lose(isDecorated(e.sky), "the stars, backdrop and global brush");
  lose(camera.aperture > 0, "the depth of field");
  lose(!scene.globalEffects.empty(), "the global effects");
  return fmt::format(R"(// Written by Reimagine. Colours are display values, so render it with:
//   povray +ISCENE.pov +W{} +H{} File_Gamma=1.0
#version 3.7;
global_settings {{ assumed_gamma 1 max_trace_level {} ambient_light rgb {} }}
camera {{ location {} direction {} right {} up {} * image_height / image_width }}
sky_sphere {{ pigment {{ gradient z color_map {{ [0 rgb {}] [0.5 rgb {}] [1 rgb {}] }} scale 2.0001 translate -1.00005 * z }} }}
)",
                     screen.width, screen.height, std::max(e.resolveDepth, 1), vector(e.ambient),
                     vector(camera.frame.origin), vector(camera.frame.y * camera.focal),
                     vector(camera.frame.x * Camera::kPictureWidth),
                     vector(camera.frame.z * (Camera::kPictureWidth / screen.aspect.ratio())), vector(e.sky.nadir),
                     vector(e.sky.horizon), vector(e.sky.zenith));
}

std::string lightSource(const Object& object, const Lamp& lamp, const SurfaceWriter& surface) {
  const auto [frame, size] = object.worldAxes();
  const std::string aim = "point_at " + vector(frame.origin + frame.y);
  std::string text;
  Colour colour = lamp.intensity / 255;
  Vec3 position = frame.origin;
  if (lamp.beam == Lamp::Beam::kRectangular) surface.lose("beam's corners; it is round");
  if (lamp.beam == Lamp::Beam::kAllRound && lamp.parallel) {
    if (lamp.distant) position = position - frame.y * 1e5F;  // POV-Ray lights nothing behind a parallel light
    text = " parallel " + aim;
  } else if (lamp.parallel) {
    text = fmt::format(" cylinder radius {0} falloff {0} tightness 0 parallel {1}", std::abs(size.x), aim);
  } else if (lamp.beam != Lamp::Beam::kAllRound) {
    text = fmt::format(" spotlight radius {0} falloff {0} tightness 0 {1}",
                       degrees(std::atan2(std::abs(size.x), std::abs(size.y))), aim);
  }
  if (lamp.falloff != Lamp::Falloff::kNone) {
    // POV-Ray's 2 / (1 + (R / D)^power) is fitted to give half the light at the same distance.
    surface.lose("exact falloff; a similar curve stands in");
    const bool controlled = lamp.falloff == Lamp::Falloff::kControlled;
    const float full = max(largest(lamp.intensity), 1e-3F);
    const float half =
        controlled ? std::abs(size.y) / 2 : full * (lamp.falloff == Lamp::Falloff::kInverse ? 2 : std::sqrt(2.0F));
    colour = (controlled ? colour : lamp.intensity / full) / 2;
    text += fmt::format(" fade_distance {} fade_power {}", half, lamp.falloff == Lamp::Falloff::kInverse ? 1.5 : 3.0);
  }
  if (!lamp.shadows) {
    // A shadowless light has no highlights there, which is the lesser loss.
    text += " shadowless";
  } else if (lamp.softShadows && !lamp.parallel) {
    const float across = 2 * size.x;
    text += fmt::format(" area_light x * {0}, z * {0}, 4, 4 circular orient jitter", across);
  }
  return fmt::format("light_source {{ {} rgb {}{} }}\n", vector(position), vector(colour), text);
}

/// Returns the mesh's text up to its closing brace. POV-Ray needs a face's normals on one side of it, as they are here.
std::string meshBody(const Mesh& mesh, const Material& material, const SurfaceWriter& surface) {
  if (mesh.stencil) surface.lose("stencil's holes");
  const auto cornerNormal = cornerNormals(mesh);
  Table normals, textures;
  std::map<std::array<float, 10>, std::size_t> textureOf;
  std::vector<std::string> points(mesh.points.size());
  std::transform(mesh.points.begin(), mesh.points.end(), points.begin(), vector);
  std::string faces, faceNormals;
  std::size_t count = 0;
  for (std::size_t face = 0; face < mesh.triangles.size(); ++face) {
    if (mesh.areaNormal(face) == Vec3{}) continue;
    ++count;
    Finish f = material.finish;
    takeFaceColours(mesh, face, f);
    if (!mesh.paint.empty()) {
      const FacePaint& paint = mesh.paint[face];
      if (paint.texture || paint.seeThrough || paint.corners[0] != paint.corners[1] ||
          paint.corners[0] != paint.corners[2]) {
        surface.lose("PlayStation textures, corner colours and blending");
      }
      f.colour = toColour(paint.corners[0]);
      f.brightness = paint.unlit ? 1 : f.brightness;
    }
    const auto [entry, isNew] = textureOf.try_emplace({f.colour.x, f.colour.y, f.colour.z, f.reflect.x, f.reflect.y,
                                                       f.reflect.z, f.filter.x, f.filter.y, f.filter.z, f.brightness});
    if (isNew) entry->second = textures.numberOf(surface.texture(f));
    faces += fmt::format(",\n<{}>,{}", fmt::join(mesh.triangles[face], ","), entry->second);
    if (cornerNormal.empty()) continue;
    const auto number = [&](int k) {
      const Vec3 normal = cornerNormal[face][k];
      return normals.numberOf(vector(normal == Vec3{} ? unit(mesh.areaNormal(face)) : normal));
    };
    faceNormals += fmt::format(",\n<{}>", fmt::join(std::array{number(0), number(1), number(2)}, ","));
  }
  if (count == 0) return "";
  const bool smooth = !cornerNormal.empty();
  return fmt::format("mesh2 {{\nvertex_vectors {{ {},\n{} }}\n{}{}face_indices {{ {}{} }}\n{}", points.size(),
                     fmt::join(points, ",\n"), smooth ? normals.block("normal_vectors") : "",
                     textures.block("texture_list"), count, faces,
                     smooth ? fmt::format("normal_indices {{ {}{} }}\n", count, faceNormals) : "");
}

class ShapeWriter {
 public:
  std::string write(const Object& object, const SurfaceWriter& surface) {
    const Material& material = object.material;
    if (material.fog.length > 0) surface.lose("fog, and so the whole object");
    if (material.fog.length > 0 || !isInvertible(object.motion)) return "";
    if (material.genlock) surface.lose("genlock");
    if (material.seeThrough) surface.lose("blending");
    const std::string ending = fmt::format("interior {{ ior {} }}{} }}\n", material.finish.index,
                                           object.lamp && object.lamp->passesOwnShape ? " no_shadow" : "");
    const std::string motion = object.motion == Affine{} ? "" : matrix(object.motion) + " ";
    if (const Mesh* mesh = object.mesh()) return instance(*mesh, material, surface, motion + ending);

    // Spheres stay round and grounds level, so only their textures take the motion.
    const bool sphere = std::holds_alternative<Sphere>(object.shape);
    if (sphere && object.sphereRadius() <= 0) return "";
    std::string texture = surface.texture(material.finish);
    texture.insert(texture.size() - 1, motion);
    const std::string shape = sphere ? fmt::format("sphere {{ {}, {}", vector(object.position()), object.sphereRadius())
                                     : fmt::format("plane {{ z, {}", object.position().z);
    return fmt::format("{} {} {}", shape, texture, ending);
  }

 private:
  /// A mesh that several objects share with the same material is declared once.
  std::string instance(const Mesh& mesh, const Material& material, const SurfaceWriter& surface,
                       const std::string& ending) {
    Finish ownColours = material.finish;
    if (!mesh.triangles.empty()) takeFaceColours(mesh, 0, ownColours);
    const auto [entry, isNew] = declared_.try_emplace({&mesh, surface.texture(ownColours)}, declared_.size() + 1);
    const std::string body = isNew ? meshBody(mesh, material, surface) : "";
    if (isNew && body.empty()) entry->second = 0;
    if (entry->second == 0) return "";
    return fmt::format("{}object {{ Mesh{} {}",
                       isNew ? fmt::format("#declare Mesh{} = {}}}\n", entry->second, body) : "", entry->second,
                       ending);
  }

  std::map<std::pair<const Mesh*, std::string>, std::size_t> declared_;
};

}  // namespace

std::string write(const Scene& scene, const Screen& screen, Diagnostics& diagnostics) {
  std::string text = setting(scene, screen, diagnostics);
  const bool shadowless = std::any_of(scene.objects.begin(), scene.objects.end(),
                                      [](const Object& o) { return o.lamp && !o.lamp->shadows; });
  ShapeWriter shapes;
  for (const Object& object : scene.objects) {
    if (!object.lamp && !object.hasGeometry()) continue;
    const SurfaceWriter surface(object, diagnostics);
    text += fmt::format("\n// \"{}\"\n", printable(object.name));
    if (object.lamp) text += lightSource(object, *object.lamp, surface);
    if (object.hasGeometry()) text += shapes.write(object, surface);
    if (shadowless && object.hasGeometry() && object.material.finish.specular != Colour{}) {
      diagnostics.warn("POV-Ray's scene lacks the highlights of lights that cast no shadows; --shadows on keeps them");
    }
  }
  return text;
}

}  // namespace reimagine::pov
