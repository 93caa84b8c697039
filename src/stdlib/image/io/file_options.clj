(in-ns 'clojure.core)

;; The options that the methods of Files take, and what they throw.

(definterface java.nio.file.OpenOption)
(definterface java.nio.file.CopyOption)
(definterface java.nio.file.attribute.FileAttribute)

(defclass java.nio.file.StandardOpenOption :extends Enum :implements [OpenOption] [])
(def StandardOpenOption/READ (wasm/new StandardOpenOption "READ" 0))
(def StandardOpenOption/WRITE (wasm/new StandardOpenOption "WRITE" 1))
(def StandardOpenOption/APPEND (wasm/new StandardOpenOption "APPEND" 2))
(def StandardOpenOption/TRUNCATE_EXISTING (wasm/new StandardOpenOption "TRUNCATE_EXISTING" 3))
(def StandardOpenOption/CREATE (wasm/new StandardOpenOption "CREATE" 4))
(def StandardOpenOption/CREATE_NEW (wasm/new StandardOpenOption "CREATE_NEW" 5))
(def StandardOpenOption/SYNC (wasm/new StandardOpenOption "SYNC" 8))
(def StandardOpenOption/DSYNC (wasm/new StandardOpenOption "DSYNC" 9))

(defclass java.nio.file.StandardCopyOption :extends Enum :implements [CopyOption] [])
(def StandardCopyOption/REPLACE_EXISTING (wasm/new StandardCopyOption "REPLACE_EXISTING" 0))
(def StandardCopyOption/COPY_ATTRIBUTES (wasm/new StandardCopyOption "COPY_ATTRIBUTES" 1))
(def StandardCopyOption/ATOMIC_MOVE (wasm/new StandardCopyOption "ATOMIC_MOVE" 2))

(defclass java.nio.file.LinkOption :extends Enum :implements [OpenOption CopyOption] [])
(def LinkOption/NOFOLLOW_LINKS (wasm/new LinkOption "NOFOLLOW_LINKS" 0))

(defclass java.nio.file.FileVisitOption :extends Enum [])
(def FileVisitOption/FOLLOW_LINKS (wasm/new FileVisitOption "FOLLOW_LINKS" 0))

(defclass ^:open java.nio.file.FileSystemException :extends IOException
  [^:mutable file ^:mutable other ^:mutable reason]
  (getFile [this] file)
  (getOtherFile [this] other)
  (getReason [this] reason))

(defn- files-exception [^FileSystemException error [file other reason]]
  (set! (.-message error) (str file (when other (str " -> " other)) (when reason (str ": " reason))))
  (set! (.-file error) file)
  (set! (.-other error) other)
  (set! (.-reason error) reason)
  error)

(defn FileSystemException/new [& details] (files-exception (wasm/new FileSystemException) details))

(defclass java.nio.file.NoSuchFileException :extends FileSystemException [])
(defn NoSuchFileException/new [& details] (files-exception (wasm/new NoSuchFileException) details))

(defclass java.nio.file.FileAlreadyExistsException :extends FileSystemException [])
(defn FileAlreadyExistsException/new [& details] (files-exception (wasm/new FileAlreadyExistsException) details))

(defclass java.nio.file.AccessDeniedException :extends FileSystemException [])
(defn AccessDeniedException/new [& details] (files-exception (wasm/new AccessDeniedException) details))

(defclass java.nio.file.DirectoryNotEmptyException :extends FileSystemException [])
(defn DirectoryNotEmptyException/new [& details] (files-exception (wasm/new DirectoryNotEmptyException) details))

(defclass java.nio.file.NotDirectoryException :extends FileSystemException [])
(defn NotDirectoryException/new [& details] (files-exception (wasm/new NotDirectoryException) details))

(defclass java.nio.file.FileSystemLoopException :extends FileSystemException [])
(defn FileSystemLoopException/new [& details] (files-exception (wasm/new FileSystemLoopException) details))

(defclass ^:open java.nio.charset.CharacterCodingException :extends IOException [])
(defclass java.nio.charset.MalformedInputException :extends CharacterCodingException [])
(defclass java.nio.charset.UnmappableCharacterException :extends CharacterCodingException [])
