/** The seccomp filter of every box under `namespaces`, as the classic BPF program that bubblewrap loads. */

/** What a box may not call, with its number on x64 and on arm64. The latter has no `fork` or `vfork`. */
export const REFUSED_CALLS: Record<string, [x64: number, arm64?: number]> = {
  ...{ socket: [41, 198], socketpair: [53, 199], connect: [42, 203], bind: [49, 200], listen: [50, 201] },
  ...{ fork: [57], vfork: [58], ptrace: [101, 117], process_vm_readv: [310, 270], process_vm_writev: [311, 271] },
  ...{
    mount: [165, 40],
    umount2: [166, 39],
    pivot_root: [155, 41],
    chroot: [161, 51],
    unshare: [272, 97],
    setns: [308, 268],
  },
  ...{ open_tree: [428, 428], move_mount: [429, 429], fsopen: [430, 430], fsconfig: [431, 431], fsmount: [432, 432] },
  ...{ fspick: [433, 433], mount_setattr: [442, 442] },
  // Parts of the kernel that no solution needs, and that have often been the way in.
  ...{ bpf: [321, 280], io_uring_setup: [425, 425], perf_event_open: [298, 241], userfaultfd: [323, 282] },
  ...{ add_key: [248, 217], request_key: [249, 218], keyctl: [250, 219] },
  // Memory that no limit counts.
  ...{ memfd_create: [319, 279], shmget: [29, 194] },
  // A program's input is the problem's own file, and these would change it through its descriptor.
  ...{
    fchmod: [91, 52],
    fchmodat2: [452, 452],
    fchown: [93, 55],
    fchownat: [260, 54],
    utimensat: [280, 88],
    fsetxattr: [190, 7],
  },
};

export const ARCHITECTURES: Record<string, { id: number; column: 0 | 1; clone: number }> = {
  x64: { id: 0xc000003e, column: 0, clone: 56 },
  arm64: { id: 0xc00000b7, column: 1, clone: 220 },
};

const [LOAD, JUMP_IF_EQUAL, JUMP_IF_AT_LEAST, JUMP_IF_BITS, RETURN] = [0x20, 0x15, 0x35, 0x45, 0x06];
const [NUMBER, ARCHITECTURE, FIRST_ARGUMENT] = [0, 4, 16];
const [ALLOW, KILL, EPERM, ENOSYS] = [0x7fff0000, 0x80000000, 0x50001, 0x50026];
const [CLONE3, CLONE_THREAD, X32_CALLS] = [435, 0x10000, 0x40000000];

/** Nothing, on an architecture that it is not written for. */
export function seccompFilter(architecture: string = process.arch): Buffer | undefined {
  if (!Object.hasOwn(ARCHITECTURES, architecture)) return undefined;
  const { id, column, clone } = ARCHITECTURES[architecture];
  const answer = (number: number, result: number): number[][] => [
    [JUMP_IF_EQUAL, 0, 1, number],
    [RETURN, 0, 0, result],
  ];
  // Each is an operation, the steps to skip if true and if false, and a constant.
  const steps = [
    [LOAD, 0, 0, ARCHITECTURE],
    [JUMP_IF_EQUAL, 1, 0, id],
    [RETURN, 0, 0, KILL],
    [LOAD, 0, 0, NUMBER],
    [JUMP_IF_AT_LEAST, 0, 1, X32_CALLS],
    [RETURN, 0, 0, ENOSYS],
    ...Object.values(REFUSED_CALLS).flatMap((numbers) =>
      numbers[column] === undefined ? [] : answer(numbers[column], EPERM),
    ),
    // A filter cannot read clone3's flags. On this answer the C library falls back on clone.
    ...answer(CLONE3, ENOSYS),
    [JUMP_IF_EQUAL, 0, 3, clone],
    [LOAD, 0, 0, FIRST_ARGUMENT],
    [JUMP_IF_BITS, 1, 0, CLONE_THREAD],
    [RETURN, 0, 0, EPERM],
    [RETURN, 0, 0, ALLOW],
  ];
  const program = Buffer.alloc(8 * steps.length);
  for (const [i, [operation, ifTrue, ifFalse, constant]] of steps.entries()) {
    program.set([operation, 0, ifTrue, ifFalse], 8 * i);
    program.writeUInt32LE(constant, 8 * i + 4);
  }
  return program;
}
