// A Node addon that runs one of Netlib's test programs in this process, and hands its calls to JavaScript.
// program.mjs appends a stub for each Fortran routine, which the dynamic linker prefers to the native one.
#define _GNU_SOURCE
#include <complex.h>
#include <dlfcn.h>
#include <link.h>
#include <node_api.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_ARGUMENTS = 64, MAX_ROUTINES = 4096 };

extern const char *const names[];
// Hidden, so that the stubs written in assembly can address them directly.
__attribute__((visibility("hidden"))) long calls[MAX_ROUTINES];
__attribute__((visibility("hidden"))) void *native[MAX_ROUTINES];

static double cells[6]; // three scalars of 16 bytes, for a callback
static napi_env env;
static napi_ref dispatcher;
static void *tester;
static double slots[MAX_ARGUMENTS]; // the addresses of the arguments on the way in; the result on the way out
static const char *running = "the test program";

static void call_library(int id, int count, const uintptr_t *arguments) {
  napi_handle_scope scope;
  napi_value function, index, result;
  for (int i = 0; i < count; i++) slots[i] = (double)arguments[i];
  calls[id]++;
  running = names[id];
  napi_open_handle_scope(env, &scope);
  napi_get_reference_value(env, dispatcher, &function);
  napi_create_int32(env, id, &index);
  if (napi_call_function(env, index, function, 1, &index, &result) != napi_ok) _exit(3);
  napi_close_handle_scope(env, scope);
  running = "the test program";
}

static void report_calls(void) {
  for (int id = 0; names[id]; id++)
    if (calls[id]) fprintf(stderr, "called %s\n", names[id]);
  fprintf(stderr, "finished\n");
  _exit(0);
}

static void report_fault(int signal) {
  fprintf(stderr, "memory fault in %s\n", running);
  _exit(4);
}

#define ARGUMENTS(n) napi_value argv[n]; size_t argc = n; napi_get_cb_info(e, info, &argc, argv, 0, 0)

static double number(napi_value value) {
  double x;
  napi_get_value_double(env, value, &x);
  return x;
}

// memory(address, bytes): this process's memory, as an ArrayBuffer.
static napi_value memory(napi_env e, napi_callback_info info) {
  ARGUMENTS(2);
  napi_value buffer;
  napi_create_external_arraybuffer(e, (void *)(uintptr_t)number(argv[0]), number(argv[1]), 0, 0, &buffer);
  return buffer;
}

// xerbla(name, position): the test program's own, which checks the error exits.
static napi_value xerbla(napi_env e, napi_callback_info info) {
  ARGUMENTS(2);
  char name[40];
  size_t length;
  int position = number(argv[1]);
  napi_get_value_string_latin1(e, argv[0], name, sizeof name, &length);
  while (length < 6) name[length++] = ' ';
  ((void (*)(char *, int *, size_t))dlsym(tester, "xerbla_"))(name, &position, length);
  return 0;
}

// ilaenv(ispec): the block size that the test program is trying.
static napi_value ilaenv(napi_env e, napi_callback_info info) {
  ARGUMENTS(1);
  static int (*ask)(int *, char *, char *, int *, int *, int *, int *, size_t, size_t);
  if (!ask) ask = dlsym(tester, "ilaenv_");
  int ispec = number(argv[0]), one = 1;
  napi_value result;
  napi_create_int32(e, ask(&ispec, "DGETRF", " ", &one, &one, &one, &one, 6, 1), &result);
  return result;
}

// predicate(address): calls a Fortran LOGICAL function, such as gees's SELECT, on the scalars in `cells`.
static napi_value predicate(napi_env e, napi_callback_info info) {
  ARGUMENTS(1);
  napi_value result;
  napi_get_boolean(e, ((int (*)(void *, void *, void *))(uintptr_t)number(argv[0]))(cells, cells + 2, cells + 4), &result);
  return result;
}

// run(path, offset of main, dispatch): does not return.
static napi_value run(napi_env e, napi_callback_info info) {
  ARGUMENTS(3);
  char path[4096], symbol[64], *arguments[] = {path, 0};
  Dl_info self;
  napi_get_value_string_utf8(e, argv[0], path, sizeof path, 0);
  napi_create_reference(e, argv[2], 1, &dispatcher);
  dladdr(run, &self);
  dlopen(self.dli_fname, RTLD_NOW | RTLD_NOLOAD | RTLD_GLOBAL); // from here on, the stubs come first
  if (!(tester = dlopen(path, RTLD_NOW | RTLD_GLOBAL))) {
    fprintf(stderr, "%s\n", dlerror());
    _exit(2);
  }
  for (int id = 0; names[id]; id++) {
    snprintf(symbol, sizeof symbol, "%s_", names[id]);
    native[id] = dlsym(tester, symbol);
  }
  atexit(report_calls);
  signal(SIGSEGV, report_fault);
  ((int (*)(int, char **))(((struct link_map *)tester)->l_addr + (long)number(argv[1])))(1, arguments);
  exit(0);
}

napi_value napi_register_module_v1(napi_env e, napi_value exports) {
  napi_value shared, scalars;
  env = e;
  napi_create_external_arraybuffer(e, slots, sizeof slots, 0, 0, &shared);
  napi_create_external_arraybuffer(e, cells, sizeof cells, 0, 0, &scalars);
  napi_property_descriptor members[] = {
      {"memory", 0, memory}, {"xerbla", 0, xerbla}, {"ilaenv", 0, ilaenv}, {"predicate", 0, predicate}, {"run", 0, run},
      {"slots", .value = shared}, {"cells", .value = scalars}};
  napi_define_properties(e, exports, 7, members);
  return exports;
}
