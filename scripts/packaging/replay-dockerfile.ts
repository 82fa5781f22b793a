import { cpSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { passed, type Workbench } from "./workbench.js";

/** What a stage of the Dockerfile has made. Its paths are the image's, below `root`. */
export interface Image {
  root: string;
  workdir: string;
  env: Record<string, string>;
  user?: string;
  volume?: string;
  healthcheck?: string[];
  entrypoint: string[];
  command: string[];
}

/** Moves the absolute paths in a command or a value below the image's root. */
function rooted(text: string, { root }: Image): string {
  return text.replace(/(?<=^|[\s="'>])\//g, `${root}/`);
}

/** Runs the Dockerfile's steps with a folder for each stage, and this machine's tools in place of the base images. */
export function replayDockerfile(bench: Workbench, context: string): Image {
  const lines = (file: string): string[] =>
    readFileSync(join(context, file), "utf8")
      .replaceAll("\\\n", " ")
      .split("\n")
      .filter((line) => /^[^#\s]/.test(line));
  const ignored = lines(".dockerignore").map(
    (glob) => new RegExp(`^${glob.replaceAll(".", "\\.").replaceAll("*", "[^/]*")}$`),
  );
  const stages = new Map<string, Image>();
  let image: Image | undefined;

  function begin([, , name = String(stages.size)]: string[]): Image {
    const stage = { root: join(bench.folder, `stage-${name}`), workdir: "/", env: {}, entrypoint: [], command: [] };
    mkdirSync(join(stage.root, "usr", "local", "bin"), { recursive: true });
    stages.set(name, stage);
    return stage;
  }

  function copy(words: string[], into: Image): void {
    const from = /^--from=(.+)/.exec(words[0] ?? "")?.[1];
    const base = from ? stages.get(from)?.root : context;
    if (!base) throw new Error(`There is no stage named ${from}.`);
    const target = join(into.root, posix.resolve(into.workdir, words.at(-1) ?? ""));
    const filter = (path: string): boolean =>
      from !== undefined || !ignored.some((glob) => glob.test(path.slice(base.length + 1)));
    for (const source of words.slice(from ? 1 : 0, -1).map((word) => join(base, word))) {
      const intoFolder = statSync(source).isFile() && words.at(-1)?.endsWith("/");
      cpSync(source, intoFolder ? join(target, basename(source)) : target, {
        recursive: true,
        verbatimSymlinks: true,
        filter,
      });
    }
  }

  for (const line of lines("Dockerfile")) {
    const [instruction, ...words] = line.split(/\s+/);
    const rest = words.join(" ");
    if (instruction === "FROM") image = begin(words);
    else if (!image) throw new Error("The Dockerfile does not start with FROM.");
    else if (instruction === "COPY") copy(words, image);
    else if (instruction === "RUN") {
      // Only root can give a folder away. Anyone else runs the result as themselves.
      const command = process.getuid?.() === 0 ? rest : rest.replace(/(?<=chown )\d+:\d+/, `${process.getuid?.()}`);
      bench.run(["sh", "-c", rooted(command, image)], {
        cwd: join(image.root, image.workdir),
        env: { ...bench.env, ...image.env },
      });
      passed(line);
    } else if (instruction === "WORKDIR") {
      image.workdir = posix.resolve(image.workdir, rest);
      mkdirSync(join(image.root, image.workdir), { recursive: true });
    } else if (instruction === "ENV") {
      for (const word of words) Object.assign(image.env, Object.fromEntries([rooted(word, image).split("=")]));
    } else if (instruction === "USER") image.user = rest;
    else if (instruction === "VOLUME") image.volume = rest;
    else if (instruction === "HEALTHCHECK") image.healthcheck = JSON.parse(rest.replace(/^.*?CMD /, ""));
    else if (instruction === "ENTRYPOINT") image.entrypoint = JSON.parse(rest);
    else if (instruction === "CMD") image.command = JSON.parse(rest);
    else if (instruction !== "EXPOSE") throw new Error(`This check does not know the instruction ${instruction}.`);
  }
  if (!image) throw new Error("The Dockerfile is empty.");
  return image;
}
