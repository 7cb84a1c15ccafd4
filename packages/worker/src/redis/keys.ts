/** Every key of ours starts with this and a colon. */
export const PREFIX = "mleb";
