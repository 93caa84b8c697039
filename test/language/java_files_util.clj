;; tags: large
(ns java-files-util
  (:require [clojure.string :as str])
  (:import [java.io ByteArrayInputStream ByteArrayOutputStream CharArrayWriter DataInputStream DataOutputStream File
            RandomAccessFile SequenceInputStream]
           [java.nio.charset StandardCharsets]
           [java.nio.file CopyOption FileVisitOption Files LinkOption NoSuchFileException OpenOption Path Paths
            StandardCopyOption StandardOpenOption]
           [java.nio.file.attribute FileAttribute]
           [java.util ArrayList Collections Comparator Hashtable HexFormat List Map Map$Entry Set Timer TimerTask
            TreeMap Vector]
           [java.util.concurrent CompletableFuture Executors TimeUnit]
           [java.util.concurrent.locks ReentrantReadWriteLock]
           [java.util.function BiConsumer BiFunction Consumer Function Supplier ToIntFunction]
           [java.util.stream Collectors]
           [java.util.zip CRC32]))

(def no-attributes (make-array FileAttribute 0))
(def no-links (make-array LinkOption 0))
(def root (Files/createTempDirectory "clove" no-attributes))

(defn outcome [f]
  (try (f) (catch Exception e [(symbol (.getName (class e))) (ex-message e)])))

(defmacro show [& forms]
  `(println (str/replace (pr-str ~@(for [form forms] `(outcome (fn [] ~form)))) (str root) "ROOT")))

(defn path ^Path [text & more] (Paths/get text (into-array String more)))
(defn in-root ^Path [^String text] (.resolve ^Path root text))
(defn opening ^"[Ljava.nio.file.OpenOption;" [& options] (into-array OpenOption options))
(defn copying ^"[Ljava.nio.file.CopyOption;" [& options] (into-array CopyOption options))
(defn function ^Function [f] (reify Function (apply [_ x] (f x))))
(defn function-2 [f] (reify BiFunction (apply [_ x y] (f x y))))
(defn names [^java.util.stream.Stream stream] (sort (map str (iterator-seq (.iterator stream)))))

;;; Paths

(def samples ["" "/" "a" "a/b/" "/a//b/c.txt" "../a/./b/../.." "/../a" "."])
(doseq [^Path p (map path samples)]
  (show (str p) (str (.getParent p)) (some-> (.getFileName p) str) (some-> (.getRoot p) str) (.getNameCount p)
        (mapv str p) (str (.normalize p)) (.isAbsolute p) (str (.resolveSibling p "z")) (.hashCode p))
  (doseq [^Path q (map path samples)]
    (show (str (.resolve p q)) (.startsWith p q) (.endsWith p q) (str (.relativize p q)))))
(show (str (path "" "a" "" "b")) (str (Path/of "/a" (into-array ["b"]))) (= (path "a") (.toPath (File. "a")))
      (str (.subpath (path "/a/b/c") 1 3)) (.getName (path "a") 1) (str (.toUri (path "/no such/x")))
      (str (Paths/get (java.net.URI. "file:///a/b"))) (map str (sort [(path "b") (path "a")])))

;;; Files

(let [a (in-root "a.txt") b (in-root "b.txt") deep (in-root "x/y/z") missing (in-root "missing")]
  (show (str (Files/writeString a "héllo\n" (opening))) (Files/size a) (Files/readString a))
  (Files/write a ["one" "two"] (opening StandardOpenOption/APPEND))
  (show (Files/readAllLines a) (with-open [lines (Files/lines a)] (.count (.skip lines 1))))
  (Files/write a (byte-array [65 66]) (opening StandardOpenOption/WRITE))
  (show (take 4 (Files/readAllBytes a)) (Files/readString a) (Files/readAllLines a)
        (Files/readAllLines a StandardCharsets/ISO_8859_1)
        (Files/writeString a "é" StandardCharsets/US_ASCII (opening)))
  (with-open [out (Files/newBufferedWriter a (opening))] (.write out "new\r\ntext"))
  (show (with-open [in (Files/newBufferedReader a)] (vec (line-seq in))) (slurp (.toFile a)))
  (show (Files/exists a no-links) (Files/notExists missing no-links) (Files/isDirectory a no-links)
        (Files/isRegularFile a no-links) (Files/isSymbolicLink a) (Files/isReadable missing))
  (show (Files/size missing) (Files/readString missing) (Files/delete missing) (Files/deleteIfExists missing))
  (show (Files/list missing) (Files/list a) (Files/walk missing (make-array FileVisitOption 0))
        (Files/readString root))
  (show (Files/writeString missing "" (opening StandardOpenOption/APPEND)) (Files/writeString root "" (opening))
        (Files/writeString a "" (opening StandardOpenOption/CREATE_NEW)) (Files/createFile a no-attributes))
  (show (try (Files/size missing) (catch NoSuchFileException e (.getFile e))))
  (show (Files/createDirectory deep no-attributes) (str (Files/createDirectories deep no-attributes))
        (str (Files/createDirectories deep no-attributes)) (Files/createDirectories a no-attributes)
        (Files/delete (in-root "x")))
  (show (str (Files/copy a b (copying))) (Files/copy a b (copying)) (Files/copy missing b (copying))
        (str (Files/copy a a (copying StandardCopyOption/REPLACE_EXISTING))) (Files/readString a))
  (show (Files/move a b (copying)) (str (Files/move a b (copying StandardCopyOption/REPLACE_EXISTING)))
        (Files/move a b (copying StandardCopyOption/REPLACE_EXISTING)) (Files/move b (in-root "no/b") (copying))
        (Files/move a b (copying StandardCopyOption/ATOMIC_MOVE)) (Files/readString b))
  (show (Files/copy (ByteArrayInputStream. (.getBytes "abc")) a (copying))
        (let [out (ByteArrayOutputStream.)] [(Files/copy a out) (str out)]))
  (show (names (Files/list root)) (names (Files/walk root (make-array FileVisitOption 0)))
        (names (Files/walk root 2 (make-array FileVisitOption 0))))
  (show (some? (re-matches #"p\d+\.tmp" (str (.getFileName (Files/createTempFile root "p" nil no-attributes)))))))

;;; Binary data

(let [bytes (ByteArrayOutputStream.)
      out (doto (DataOutputStream. bytes)
            (.writeInt -2) (.writeLong Long/MIN_VALUE) (.writeShort 65535) (.writeByte 200) (.writeBoolean true)
            (.writeDouble 1.5) (.writeFloat 0.25) (.writeUTF "a\u0000é€😀") (.writeChars "z") (.writeBytes "hi"))
      in (DataInputStream. (ByteArrayInputStream. (.toByteArray bytes)))]
  (show (.size out) (.formatHex (HexFormat/of) (.toByteArray bytes)))
  (show (.readInt in) (.readLong in) (.readUnsignedShort in) (.readByte in) (.readBoolean in) (.readDouble in)
        (.readFloat in) (map int (.readUTF in)) (.readChar in) (.skipBytes in 1) (.readInt in)))

(with-open [file (RandomAccessFile. (.toFile (in-root "random")) "rw")]
  (doto file (.writeInt 7) (.writeBytes "ab\r\ncd\re") (.seek 2) (.write 1) (.seek 0))
  (show (.length file) (.readInt file) (.readLine file) (.readLine file) (.readLine file) (.readLine file)
        (.getFilePointer file) (.setLength file 3) (.getFilePointer file) (.read file) (.seek file -1)))
(show (RandomAccessFile. (str (in-root "missing")) "r") (RandomAccessFile. (str (in-root "missing")) "w"))

(let [source #(ByteArrayInputStream. (.getBytes ^String %))
      out (doto (CharArrayWriter.) (.write "abc") (.append \d) (.write "xyz" 1 1))]
  (show (slurp (SequenceInputStream. (source "a") (source "b")))
        (slurp (SequenceInputStream. (Collections/enumeration (map source ["a" "" "c"]))))
        (str out) (.size out) (vec (.toCharArray out)) (.reset out) (str out)))

(let [hex (.withUpperCase (.withPrefix (HexFormat/ofDelimiter ", ") "#"))
      crc (doto (CRC32.) (.update (.getBytes "12345678")) (.update (int 57)))]
  (show (.formatHex hex (byte-array [1 -1])) (vec (.parseHex hex "#0a, #FF")) (vec (.parseHex hex ""))
        (.parseHex (HexFormat/of) "abc") (.parseHex (HexFormat/of) "zz") (.toHexDigits hex 255)
        (HexFormat/fromHexDigits "ffffffff") (.getValue crc) (.reset crc) (.getValue crc)))

(with-open [all (Files/walk root (make-array FileVisitOption 0))]
  (run! #(Files/delete %) (iterator-seq (.iterator (.sorted all (Comparator/reverseOrder))))))
(show (Files/exists root no-links))

;;; Collections

(show (List/of) (List/of 1 2) (str (List/of 1 2)) (= [1 2] (List/of 1 2)) (List/of (object-array [1 2]))
      (.add (List/of 1 2) 3) (first (outcome #(List/of 1 nil))) (vector? (List/of 1 2)) (List/copyOf [3]))
(show (= #{1 2} (Set/of 1 2)) (Set/of 1 1) (Map/of :a 1) (Map/of :a 1 :a 2) (get (Map/of :a 1 :b 2) :b)
      (.put (Map/of) 1 2) (str (Map/entry 1 2)) (Map/ofEntries (into-array Map$Entry [(Map/entry 1 2)])))
(show (first (outcome #(Map/entry 1 nil))) (str (.firstEntry (doto (TreeMap.) (.put 1 nil)))))

(let [words ["bb" "a" "ccc" "ab"]
      by-length (Comparator/comparing (function count))]
  (show (sort by-length words) (sort (.reversed by-length) words) (sort (.reversed ^Comparator compare) words)
        (sort (.thenComparing by-length (Comparator/naturalOrder)) words)
        (sort (.thenComparing by-length (function first)) words)
        (sort (Comparator/comparingInt (reify ToIntFunction (applyAsInt [_ x] (count x)))) words)
        (sort (Comparator/nullsLast (Comparator/reverseOrder)) [1 nil 2])
        (sort (Map$Entry/comparingByValue) {1 2 3 0}))
  (doseq [collector [(Collectors/toList) (Collectors/toSet) (Collectors/joining) (Collectors/joining "," "<" ">")
                     (Collectors/groupingBy (function count))
                     (Collectors/groupingBy (function first) (Collectors/counting))
                     (Collectors/toMap (function identity) (function count))
                     (Collectors/toMap (function count) (function identity))]]
    (show (.collect (.stream (ArrayList. words)) collector))))

(let [table (Hashtable.)]
  (doseq [i (range 20)] (.put table (str "k" i) i))
  (.remove table "k3")
  (show (str table) (enumeration-seq (.keys table)) (.contains table 4) (get table "k19") (Hashtable. {"a" 1 "b" 2})
        (first (outcome #(.put table 1 nil))) (enumeration-seq (.elements (Vector. [1 2])))))
(show (vec (.toArray (.codePoints "a😀b"))))
(let [runtime (Runtime/getRuntime)]
  (show (<= 0 (.freeMemory runtime) (.totalMemory runtime) (.maxMemory runtime))))

;;; Concurrency

(let [timer (Timer. "clock") log (atom []) done (promise)
      job (fn [f] (proxy [TimerTask] [] (run [] (f this))))
      never (job (fn [_] (swap! log conj :never)))]
  (.schedule timer ^TimerTask never 60000)
  (.scheduleAtFixedRate timer ^TimerTask (job #(when (= 3 (count (swap! log conj :tick)))
                                                 (deliver done [(.cancel %) (.getName (Thread/currentThread))])))
                        0 2)
  (show @done @log (.cancel never) (.cancel never) (.schedule timer ^TimerTask never 1)
        (.schedule timer ^TimerTask never -1) (.cancel timer) (.schedule timer ^TimerTask (job identity) 1)))

(let [supply #(CompletableFuture/supplyAsync (reify Supplier (get [_] (%))))
      failed (supply #(throw (IllegalStateException. "bad")))
      pool (Executors/newFixedThreadPool 1)
      open (CompletableFuture.)
      log (atom [])]
  (show @(.thenApply (supply #(+ 1 2)) (function inc)) (.join (.thenApplyAsync (supply #(+ 1)) (function -) pool))
        @(.thenCompose (supply #(+ 1)) (function #(supply (fn [] [%]))))
        @(.thenCombine (supply #(+ 1)) (supply #(+ 2)) (function-2 vector))
        @(.applyToEither open (supply #(+ 1)) (function inc))
        @(.thenAcceptBoth (supply list) (supply list) (reify BiConsumer (accept [_ a b] (prn a b)))))
  (show @failed (.join failed) @(.exceptionally (.thenApply failed (function inc)) (function str))
        @(.handle (CompletableFuture/failedFuture (Exception. "e")) (function-2 #(vector %1 (str %2))))
        @(CompletableFuture/allOf (into-array [failed (supply list)]))
        @(CompletableFuture/anyOf (into-array [open (supply list)])))
  (.thenAccept open (reify Consumer (accept [_ x] (swap! log conj x))))
  (.whenComplete open (reify BiConsumer (accept [_ x error] (swap! log conj [x error]))))
  (let [end (nth (iterate #(.thenApply % (function inc)) open) 20000)]
    (show (.getNow open :none) (deref open 1 :late) (.complete open 1) (.complete open 2) @log @end))
  (let [stage (CompletableFuture.) later (.thenRun stage list)]
    (show (.cancel stage true) (future-cancelled? stage) (first (outcome #(.join stage))) @later
          @(.orTimeout (CompletableFuture.) 1 TimeUnit/MILLISECONDS)))
  (.shutdown pool))

(let [lock (ReentrantReadWriteLock.) reading (.readLock lock) writing (.writeLock lock)
      free? (fn [side] @(future (and (.tryLock side) (do (.unlock side) true))))]
  (.lock reading)
  (show (free? reading) (free? writing) (.tryLock writing 1 TimeUnit/MILLISECONDS) (.getReadHoldCount lock))
  (let [writer (future (.lock writing) (.unlock writing) :wrote)]
    (show (deref writer 20 :waits) (.unlock reading) @writer (.unlock reading) (.unlock writing)))
  (.lock writing)
  (.lock reading)
  (show (free? reading) (.isWriteLocked lock) (.unlock writing) (free? reading) (free? writing)))

(shutdown-agents)
