// All that differs between Embree 3 and Embree 4.
#pragma once

#if REIMAGINE_EMBREE == 3
#include <embree3/rtcore.h>
#else
#include <embree4/rtcore.h>
#endif

namespace reimagine::embree {

/// The last two arguments of a packet call, for the benchmark, which listens in on those calls.
template <class Packet, class Context>
struct CallParts {
  Packet* packet;
  Context* context;
  bool coherent;
};

#if REIMAGINE_EMBREE == 3

/// What callbacks are given.
using Context = RTCIntersectContext;

template <class Packet>
CallParts<Packet, Context> takeApart(void (* /*call*/)(const int*, RTCScene, Context*, Packet*), void* third,
                                     void* fourth) {
  auto* context = static_cast<Context*>(third);
  return {static_cast<Packet*>(fourth), context, context->flags == RTC_INTERSECT_CONTEXT_FLAG_COHERENT};
}

/// Calls rtcIntersectN or rtcOccludedN.
template <class Packet>
void trace(void (*call)(const int*, RTCScene, Context*, Packet*), const int* valid, RTCScene scene, Context& context,
           bool coherent, Packet& packet) {
  rtcInitIntersectContext(&context);
  if (coherent) context.flags = RTC_INTERSECT_CONTEXT_FLAG_COHERENT;
  call(valid, scene, &context, &packet);
}

#else

using Context = RTCRayQueryContext;

template <class Packet, class Arguments>
CallParts<Packet, Context> takeApart(void (* /*call*/)(const int*, RTCScene, Packet*, Arguments*), void* third,
                                     void* fourth) {
  const auto* arguments = static_cast<Arguments*>(fourth);
  return {static_cast<Packet*>(third), arguments->context, arguments->flags == RTC_RAY_QUERY_FLAG_COHERENT};
}

inline void initialise(RTCIntersectArguments& arguments) { rtcInitIntersectArguments(&arguments); }
inline void initialise(RTCOccludedArguments& arguments) { rtcInitOccludedArguments(&arguments); }

template <class Packet, class Arguments>
void trace(void (*call)(const int*, RTCScene, Packet*, Arguments*), const int* valid, RTCScene scene, Context& context,
           bool coherent, Packet& packet) {
  rtcInitRayQueryContext(&context);
  Arguments arguments;
  initialise(arguments);
  arguments.context = &context;
  if (coherent) arguments.flags = RTC_RAY_QUERY_FLAG_COHERENT;
  call(valid, scene, &packet, &arguments);
}

#endif

}  // namespace reimagine::embree
