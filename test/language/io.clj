(ns io
  (:require [clojure.java.io :as io]
            [clojure.java.shell :as shell]
            [clojure.string :as string]
            [support.check :refer [check check-class]])
  (:import [java.io BufferedReader ByteArrayInputStream ByteArrayOutputStream File FileReader FileWriter
            PrintWriter PushbackReader StringReader StringWriter]
           [java.net URI URL URLDecoder URLEncoder]))

;; Writers and readers in memory
(check (str (doto (StringWriter.) (.write "ab") (.write 99) (.write (char-array "de")) (.write "fgh" 1 1)
                  (.append \i) (.append "jkl" 0 2) (.flush) (.close))))
(check (let [out (StringWriter.)]
         (doto (PrintWriter. out) (.print 1) (.println "a") (.println) (.printf "%d" (object-array [2])))
         (str out)))
(check (let [calls (atom [])]
         (doto (PrintWriter-on #(swap! calls conj %) #(swap! calls conj :closed))
           (.write "a") (.write "b") (.flush) (.flush) (.write "c") (.close))
         @calls))
(check (let [in (StringReader. "abcd") buffer (char-array 5)]
         [(.read in) (.read in buffer 1 4) (String. buffer 1 3) (.read in) (.read in buffer)]))
(check (let [in (StringReader. "abc")] [(.read in) (.mark in 9) (.read in) (.reset in) (.skip in 1) (.read in)]))
(check (.read (doto (StringReader. "a") .close)))
(check (map #(line-seq (BufferedReader. (StringReader. %))) ["" "\n" "a" "a\nb\r\nc\rd\n" "\r\n\r\n"]))
(check (line-seq (identity (StringReader. "a"))))
(check (let [in (PushbackReader. (StringReader. "c") 2)] (.unread in (char-array "ab")) (slurp in)))
(check (doto (PushbackReader. (StringReader. "a")) (.unread 1) (.unread 2)))
(check (with-in-str "a\r\n\nb" [(read-line) (read-line) (read-line) (read-line)]))
(check (with-in-str "ab\r\nc"
         (vec (repeatedly 5 #(vector (.read *in*) (.getLineNumber *in*) (.getColumnNumber *in*))))))
(check (with-in-str "(1 2) rest\n3" [(read) (read-line) (read)]))
(check (binding [*in* (BufferedReader. (StringReader. "a"))] (read-line)))

;; Bytes
(check (let [in (ByteArrayInputStream. (byte-array [1 -1 3]))]
         [(.available in) (.read in) (.read in) (vec (.readAllBytes in))]))
(check (vec (.toByteArray (doto (ByteArrayOutputStream.) (.write 257) (.write (byte-array [2 3]))))))
(check [(slurp (.getBytes "é€😀" "UTF-8")) (slurp (byte-array [-23]) :encoding "ISO-8859-1") (slurp (char-array "a"))])
(check (let [out (ByteArrayOutputStream.)] (io/copy "é" out :encoding "UTF-16") (vec (.toByteArray out))))
(check (let [out (StringWriter.)] (io/copy (.getBytes "a") out) (io/copy (StringReader. "b") out) (str out)))
(check (io/copy 1 2))
(check (slurp nil))
(check (slurp 1))
(check (spit nil 1))
(check (spit 1 1))

;; Paths
(check (for [path ["a//b/" "/" "/a" "a" ""]]
         (let [f (File. path)] [(str f) (.getName f) (.getParent f) (.isAbsolute f)])))
(check [(str (io/file "a" "b" "c")) (str (File. "a" "/b")) (= (io/file "a") (File. "a/")) (hash (io/file "a"))
        (io/file nil)])
(check (io/file "a" "/b"))
(check [(str (.toURI (File. "/no such"))) (str (io/as-file (URL. "file:/no%20such")))])
(check (for [text ["http://me@example.org:80/a%20b?c=d#e" "../a" "mailto:a@b"]]
         (let [u (URI. text)]
           [(.getScheme u) (.getUserInfo u) (.getHost u) (.getPort u) (.getPath u) (.getQuery u) (.getFragment u)
            (uri? u)])))
(check (map #(str (.resolve (URI. "http://h/a/b?q") %)) ["c" "../c?d" "/c" "//g/c" "#f" "."]))
(check (URI. "a b"))
(check (URL. "a"))
(check [(URLEncoder/encode "a b&é*" "UTF-8") (URLDecoder/decode "a+b%26%C3%A9" "UTF-8")])

;; Files
(def directory (doto (File/createTempFile "clove" "") .delete .mkdir))
(defn inside [& parts] (apply io/file directory parts))
(defn relative [text] (string/replace (str text) (str directory) ""))
(defn failure [f] (try (f) (catch java.io.IOException e [(class e) (relative (ex-message e))])))

(check [(spit (inside "a") "é\n") (spit (str (inside "a")) [1] :append true) (slurp (inside "a"))
        (.length (inside "a"))])
(check (with-open [in (io/reader (inside "a"))] (vec (line-seq in))))
(check (map (juxt #(.exists %) #(.isFile %) #(.isDirectory %)) [directory (inside "a") (inside "none")]))
(check [(io/make-parents (inside "d" "e" "f")) (.createNewFile (inside "d" "e" "f")) (.createNewFile (inside "a"))])
(check (do (io/copy (inside "a") (inside "b"))
           [(.renameTo (inside "b") (inside "c")) (slurp (io/as-url (inside "c")))]))
(check [(sort (map relative (file-seq directory))) (sort (.list directory)) (.listFiles (inside "a"))])
(check (do (with-open [out (FileWriter. (inside "a"))] (binding [*out* out] (prn {:a "b"})))
           (with-open [in (PushbackReader. (FileReader. (inside "a")))] (read in))))
(check (let [text (apply str (repeat 30000 "é€😀\r\n"))]
         (with-open [out (io/writer (inside "a"))] (doseq [c text] (.write out (int c))))
         [(= text (slurp (inside "a"))) (with-open [in (io/reader (inside "a"))] (frequencies (line-seq in)))]))
(check (do (spit (inside "a") "é😀" :encoding "UTF-16")
           [(.length (inside "a")) (slurp (inside "a") :encoding "UTF-16")]))
(check (do (with-open [out (io/output-stream (inside "a"))] (.write out (byte-array (range 256))))
           (with-open [in (io/input-stream (inside "a"))]
             (= (range 256) (take-while #(>= % 0) (repeatedly #(.read in)))))))
(check (map failure [#(slurp (inside "none")) #(slurp directory) #(spit (inside "none" "a") 1)
                     #(io/delete-file (inside "none")) #(.write (doto (io/writer (inside "a")) .close) "a")]))
(check-class (slurp (inside "a") :encoding "no-such-charset"))
(check [(io/delete-file (inside "none") :quiet) (io/resource "no/such/resource")])

(deftype Greeting [])
(extend Greeting io/IOFactory
        (assoc io/default-streams-impl :make-input-stream
               (fn [_ opts] (io/make-input-stream (.getBytes "hello") opts))))
(check (slurp (Greeting.)))

;; Processes
(check (shell/sh "sh" "-c" "cat; echo $0 >&2; exit 3" "$HOME; a" :in "é"))
(check (:out (shell/sh "/bin/sh" "-c" "echo $A" :env {:A "b=c"})))
(check (shell/with-sh-dir (inside "d") (:out (shell/sh "ls"))))
(check (vec (:out (shell/sh "printf" "a" :out-enc :bytes))))
(check (shell/sh "clove-no-such-program"))

(check (do (run! io/delete-file (reverse (doall (file-seq directory)))) (.exists directory)))
