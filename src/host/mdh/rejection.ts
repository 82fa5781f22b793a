/** Why a block is answered with R. What the letter means depends on the block that carries it. */
export class Rejection {
  constructor(
    readonly reason: string,
    /** The facts of this case. */
    readonly detail?: string,
  ) {}
}
