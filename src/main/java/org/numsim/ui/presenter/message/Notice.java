package org.numsim.ui.presenter.message;

/** A message under the charts. There is at most one of each kind. */
public record Notice(NoticeKind kind, String text) {
  /** What a notice is about. */
  public enum NoticeKind {
    /** A file could not be opened; import options may help. */
    UNREADABLE,
    /** An edit, a save or an export was refused. */
    REFUSED,
    /** The file has changed on disk, and reloading would drop edits. */
    STALE,
    /** Something was done, such as a save or an export. */
    DONE
  }
}
