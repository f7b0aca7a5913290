// Beams, against Embree or a test of every sphere on the same rays.
#include "model/hash.h"
#include "tests/support/sandbox.h"
#include "tracer/renderer.h"
#include "tracer/world.h"

namespace reimagine::test {
namespace {

constexpr Screen kTooSmallForBeams{1, 1}, kLarge{1000, 1000};

Object objectOf(const MeshPtr& mesh, const Affine& motion = {}) {
  Object object;
  object.shape = mesh;
  object.motion = motion;
  return object;
}

/// A world in which Embree traces everything, and a beam tracer over the same bodies.
struct Rivals {
  explicit Rivals(std::vector<Object> objects) {
    Scene scene;
    scene.camera.emplace();
    scene.objects = std::move(objects);
    world = renderer.prepare(scene, {.screen = kTooSmallForBeams});
    beams = BeamTracer({&world->body(0), scene.objects.size()}, 1, kLarge);
  }

  Renderer renderer;
  std::shared_ptr<const World> world;
  BeamTracer beams;
};

/// Rays from about `from` to within `spread` of `to`.
Rays packet(Vec3 from, Vec3 to, float spread, std::uint32_t seed) {
  Rays rays{};
  for (int i = 0; i < kLanes; ++i) {
    const Vec3 origin = from + randomInCube(hash(seed, i)) * spread;
    rays.origin.set(i, origin);
    rays.direction.set(i, unit(to + randomInCube(hash(seed + 1, i)) * spread - origin));
    rays.far[i] = kInfinity;
    rays.active |= kLaneBit[i];
  }
  return rays;
}

Hits noHits() {
  Hits hits{};
  for (int i = 0; i < kLanes; ++i) {
    hits.distance[i] = kInfinity;
    hits.body[i] = kNoBody;
  }
  return hits;
}

TEST_CASE("Beams find the hits and shadows that Embree finds, also in moved and mirrored meshes") {
  const auto ring = std::make_shared<const Mesh>(torus(12, 4));
  const Rivals rivals({objectOf(ring), objectOf(ring, translation({9, 2, 3}) * rotationZXY({20, 70, 10})),
                       objectOf(std::make_shared<const Mesh>(knot(3, 3, 90, 8)), scaling({-1, 0.5F, 2}))});
  int taken = 0, found = 0, different = 0;
  constexpr int kPackets = 600;
  for (std::uint32_t seed = 0; seed < kPackets; ++seed) {
    // Every third packet runs along an axis, so that its rays differ in their signs.
    const Vec3 to = randomInCube(hash(seed, 1000)) * 12;
    const Vec3 back = seed % 3 == 0 ? Vec3{0, -1, 0} : unit(randomInCube(hash(seed, 2000)));
    Rays rays = packet(to + back * 80, to, 0.3F, seed * 2);
    rays.active &= hash(seed, 3000) | hash(seed, 4000);
    Hits ours = noHits(), theirs = noHits();
    Rays lit = rays, litInEmbree = rays;
    if (!rivals.beams.intersect(rays, ours) || !rivals.beams.occlude(lit)) continue;
    ++taken;
    Transmission transmission;
    rivals.world->intersect(rays, visibility::kSurfaces, theirs);
    different += std::popcount(lit.active ^ rivals.world->attenuate(litInEmbree, transmission));
    found += std::popcount(theirs.found);
    forLanes(rays.active, [&](int i) {
      if (ours.body[i] != theirs.body[i] || (has(theirs.found, i) && ours.face[i] != theirs.face[i])) {
        ++different;
      } else if (has(theirs.found, i)) {
        REQUIRE(Vec3{ours.distance[i], ours.u[i], ours.v[i]} == Near{theirs.distance[i], theirs.u[i], theirs.v[i]});
        REQUIRE(std::abs(dot(unit(ours.faceNormal[i]), unit(theirs.faceNormal[i]))) > 0.9999F);
      }
    });
  }
  CHECK(taken > kPackets * 9 / 10);
  CHECK(found > kPackets * 4);
  CHECK(different <= 2);  // a ray on an edge may go to either face
}

TEST_CASE("No ray of a beam slips through an edge or a corner") {
  const auto ring = std::make_shared<const Mesh>(transformed(torus(12, 4), rotationZXY({11, 23, 37})));
  const Rivals rivals({objectOf(ring)});
  for (std::size_t face = 0; face < ring->triangles.size(); ++face) {
    const auto [a, b, c] = ring->corners(face);
    // Lane 0 aims at a corner, and the others along an edge.
    Rays rays = packet((a + b + c) / 3 + unit(cross(b - a, c - a)) * 3, a, 0, 0);
    for (int i = 0; i < kLanes; ++i) {
      rays.direction.set(i, unit(a + (b - a) * (0.001F * static_cast<float>(i)) - rays.origin[i]));
    }
    Hits hits = noHits();
    REQUIRE(rivals.beams.intersect(rays, hits));
    REQUIRE(greatest(hits.distance, rays.active) < 4);
  }
}

TEST_CASE("Beams leave to Embree the packets that spread, and shadows through glass") {
  Object glass = objectOf(std::make_shared<const Mesh>(box(splat(-5), splat(5))));
  glass.material.finish.filter = splat(0.5F);
  const Rivals rivals({glass});
  Hits hits = noHits();
  CHECK(!rivals.beams.intersect(packet({0, -50, 0}, {}, 10, 0), hits));

  Rays tight = packet({0, -50, 0}, {}, 0.01F, 0);
  REQUIRE(rivals.beams.intersect(tight, hits));
  CHECK(hits.distance[0] == Approx(45).margin(0.02));
  CHECK(!rivals.beams.occlude(tight));
}

/// Where ray `i` crosses the sphere, by the quadratic formula in doubles.
std::vector<double> crossingsOf(const Body& sphere, const Rays& rays, int i) {
  double a = 0, b = 0, c = -square(sphere.radius);
  for (int axis = 0; axis < 3; ++axis) {
    const double from = rays.origin[i][axis] - sphere.centre[axis], along = rays.direction[i][axis];
    a += along * along, b += from * along, c += from * from;
  }
  if (b * b <= a * c) return {};
  std::vector both{(-b - std::sqrt(b * b - a * c)) / a, (-b + std::sqrt(b * b - a * c)) / a};
  std::erase_if(both, [](double t) { return t <= 0; });
  return both;
}

TEST_CASE("Among many spheres, tight and spreading packets find what a test of every sphere finds") {
  std::vector<Body> bodies(300);
  for (std::uint32_t k = 0; k < bodies.size(); ++k) {
    bodies[k].kind = Body::Kind::kSphere;
    bodies[k].mask = visibility::kPlain;
    bodies[k].centre = randomInCube(hash(k, 1)) * 40;
    bodies[k].radius = static_cast<float>(1 + k % 4);
    bodies[k].tint = splat(k % 3 == 0 ? 0 : 0.5F);
  }
  const SphereSet spheres(bodies);
  const float spread = GENERATE(0.3F, 3.0F, 40.0F);
  int found = 0, different = 0;
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    Rays rays = packet(randomInCube(hash(seed, 2)) * 60, randomInCube(hash(seed, 3)) * 20, spread, seed * 2);
    rays.active &= hash(seed, 4) | hash(seed, 5);
    Hits hits = noHits();
    Vec3s kept = everywhere(splat(1));
    spheres.intersect(rays, visibility::kSurfaces, hits);
    const Mask open = spheres.attenuate(rays, kept);
    forLanes(rays.active, [&](int i) {
      std::pair<double, std::uint32_t> nearest{kInfinity, kNoBody};
      float light = 1;
      for (std::uint32_t k = 0; k < bodies.size(); ++k) {
        for (const double t : crossingsOf(bodies[k], rays, i)) {
          nearest = std::min(nearest, {t, k});
          light *= bodies[k].tint.x;
        }
      }
      found += nearest.second != kNoBody;
      different += hits.body[i] != nearest.second || (has(open, i) ? kept.x[i] : 0) != light;
    });
  }
  CHECK(found > 200);
  CHECK(different == 0);
}

}  // namespace
}  // namespace reimagine::test
