(ns clojure.java.shell
  "Runs other programs."
  (:require [clojure.java.io :as io])
  (:import [clove.lang Processes]
           [java.io ByteArrayOutputStream]))

(def ^:dynamic *sh-dir* "The directory in which `sh` runs programs, or nil for the current one." nil)
(def ^:dynamic *sh-env* "The environment that `sh` gives programs, or nil for this process's." nil)

(defmacro with-sh-dir
  "Evaluates forms with `sh` running programs in dir."
  [dir & forms]
  `(binding [*sh-dir* ~dir] ~@forms))

(defmacro with-sh-env
  "Evaluates forms with `sh` giving programs the environment env."
  [env & forms]
  `(binding [*sh-env* ~env] ~@forms))

(defn- environment-settings [env]
  (if (map? env)
    (mapv (fn [[variable value]] (str (name variable) "=" value)) env)
    env))

(defn- input-bytes [in encoding]
  (let [collected (ByteArrayOutputStream.)]
    (when in (io/copy in collected :encoding encoding))
    (.toByteArray collected)))

(defn sh
  "Runs the program and arguments given by the leading strings, with no shell, and waits for it.
  Returns {:exit code, :out text, :err text}. Options may follow the strings:

  :in       its input: anything that clojure.java.io/copy reads
  :in-enc   the charset for input that is text; UTF-8 by default
  :out-enc  the charset of its output, or :bytes for a byte array
  :env      its whole environment, as a map
  :dir      its directory"
  [& args]
  (let [[command options] (split-with string? args)
        {:keys [in in-enc out-enc env dir]
         :or {in-enc "UTF-8", out-enc "UTF-8", env *sh-env*, dir *sh-dir*}} (apply array-map options)
        [exit out err] (Processes/run command
                                      (some-> dir io/as-file str)
                                      (environment-settings env)
                                      (input-bytes in in-enc))]
    {:exit exit
     :out (if (= out-enc :bytes) out (String. out out-enc))
     :err (String. err "UTF-8")}))
