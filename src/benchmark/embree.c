/* Traces SightWork's rays through a mesh of quads, for walls and terrain, with Embree 3.
 * Usage: embree WORK ANSWERS THREADS
 * Prints, for each kind of work, its best rays a second, singly and in packets of 16.
 * ANSWERS gets a byte for each ray: 1 if it is clear. */
#include <embree3/rtcore.h>
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>

enum { PACKET = 16, PASSES = 6 };

static RTCScene scene;

static void *take(FILE *file, size_t size, size_t count) {
  void *data = calloc(count + 1, size); /* Embree reads a little past the end. */
  if (!data || fread(data, size, count, file) != count) {
    fputs("The work file is too short.\n", stderr);
    exit(1);
  }
  return data;
}

static void build(FILE *work) {
  int quads = *(int *)take(work, sizeof(int), 1);
  RTCDevice device = rtcNewDevice(NULL);
  RTCGeometry mesh = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_QUAD);
  rtcSetSharedGeometryBuffer(mesh, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3,
                             take(work, 12 * sizeof(float), quads), 0, 12, 4 * quads);
  unsigned *corners =
      rtcSetNewGeometryBuffer(mesh, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT4, 16, quads);
  for (int i = 0; i < 4 * quads; i++) corners[i] = i;
  rtcCommitGeometry(mesh);
  scene = rtcNewScene(device);
  rtcSetSceneBuildQuality(scene, RTC_BUILD_QUALITY_HIGH);
  rtcAttachGeometry(scene, mesh);
  rtcCommitScene(scene);
}

/* A link is six floats: its start, and the step to its end. */
static void trace_singly(struct RTCIntersectContext *context, const float *link, char *clear) {
  for (int i = 0; i < PACKET; i++, link += 6) {
    struct RTCRay ray = {link[0], link[1], link[2], 0, link[3], link[4], link[5], 0, 1, -1, 0, 0};
    rtcOccluded1(scene, context, &ray);
    clear[i] = ray.tfar >= 0;
  }
}

static void trace_packet(struct RTCIntersectContext *context, const float *link, char *clear) {
  _Alignas(64) int valid[PACKET];
  struct RTCRay16 rays;
  for (int i = 0; i < PACKET; i++, link += 6) {
    valid[i] = -1;
    rays.org_x[i] = link[0], rays.org_y[i] = link[1], rays.org_z[i] = link[2];
    rays.dir_x[i] = link[3], rays.dir_y[i] = link[4], rays.dir_z[i] = link[5];
    rays.tnear[i] = 0, rays.tfar[i] = 1, rays.time[i] = 0, rays.mask[i] = -1, rays.flags[i] = 0;
  }
  rtcOccluded16(valid, scene, context, &rays);
  for (int i = 0; i < PACKET; i++) clear[i] = rays.tfar[i] >= 0;
}

static double rate(const float *links, int count, char *clear, int packets, int coherent) {
  double best = 0;
  for (int pass = 0; pass < PASSES; pass++) {
    double start = omp_get_wtime();
#pragma omp parallel for schedule(dynamic, 256)
    for (int i = 0; i < count; i += PACKET) {
      struct RTCIntersectContext context;
      rtcInitIntersectContext(&context);
      if (coherent) context.flags = RTC_INTERSECT_CONTEXT_FLAG_COHERENT;
      (packets ? trace_packet : trace_singly)(&context, links + 6L * i, clear + i);
    }
    double speed = count / (omp_get_wtime() - start);
    if (speed > best) best = speed;
  }
  return best;
}

int main(int argc, char **argv) {
  FILE *work = argc == 4 ? fopen(argv[1], "rb") : NULL;
  FILE *answers = work ? fopen(argv[2], "wb") : NULL;
  if (!answers) {
    fputs("Usage: embree WORK ANSWERS THREADS\n", stderr);
    return 2;
  }
  omp_set_num_threads(atoi(argv[3]));
  build(work);
  for (int count; fread(&count, sizeof count, 1, work) == 1;) {
    float *links = take(work, 6 * sizeof(float), count);
    char *clear = malloc(count);
    double loose = rate(links, count, clear, 1, 0);
    double coherent = rate(links, count, clear, 1, 1);
    printf("%.0f %.0f\n", rate(links, count, clear, 0, 0), loose > coherent ? loose : coherent);
    fwrite(clear, 1, count, answers);
    free(links);
    free(clear);
  }
  return fclose(answers);
}
