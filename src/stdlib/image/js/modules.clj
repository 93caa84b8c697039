(in-ns 'clojure.core)

;; Required modules, and exports.

(defhost host-js-module "js-modules/wholeModule" [String] extern)
(defhost host-js-member-owner "js-modules/memberOwner" [String String] extern)
(defhost host-js-load-module "js-modules/loadModule" [String] extern)
(defhost host-js-add-export "js-modules/addExport" [String extern] void)
(defhost js-flush-output "output/flush" [] void)
(defhost entry-point? "js-modules/isEntryPoint" [] boolean)

(defn- js-module [^String name]
  (try
    (from-js (host-js-module name))
    (catch Throwable error (throw error))))

(defn- js-member-owner [^String name ^String member]
  (try
    (from-js (host-js-member-owner name member))
    (catch Throwable error (throw error))))

(defn- js-load-module [^String name]
  (when (wasm/open?)
    (try
      (when-let [loading (host-js-load-module name)]
        (await-js loading))
      nil
      (catch Throwable error (throw error)))))

(defn- js-add-export [^String name value]
  (host-js-add-export name (js-export-value value)))

(defn- ^:inline wasm-i32-argument
  "Wasm's i32 has no sign, so both readings of 32 bits are allowed."
  ^long [^long n]
  (if (wasm/i64.lt_u (wasm/i64.add n 2147483648) 6442450944)
    n
    (throw-out-of-range "i32" (long->string n))))
