const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "the system does not permit it",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "a file stands where the path needs a folder",
  EEXIST: "a file of that name is in the way",
  ENOTEMPTY: "the folder is not empty",
  ELOOP: "its symbolic links go round in a circle",
  ENAMETOOLONG: "the name is too long",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk has no space left",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is larger than the system allows",
  EMFILE: "this process has too many files open",
  ENFILE: "the system has too many files open",
  EBUSY: "another program is using it",
  EIO: "the disk or device failed",
  EPIPE: "the other end has closed",
  EADDRINUSE: "the port is in use",
  EADDRNOTAVAIL: "this machine has no such address",
  ECONNREFUSED: "nothing listens there",
  ECONNRESET: "the other end cut the connection",
  ETIMEDOUT: "there was no answer in time",
  EHOSTUNREACH: "there is no route to that machine",
  ENETUNREACH: "there is no route to that network",
  ENOTFOUND: "no machine has that name",
  EAI_AGAIN: "the name could not be looked up",
};

/** Why a system call failed, in plain words. The caller names the file or the address. */
export function systemCause({ code, syscall }: NodeJS.ErrnoException): string | undefined {
  if (code === undefined || syscall === undefined) return undefined;
  return CAUSES[code] ?? `the system refused with ${code}`;
}
