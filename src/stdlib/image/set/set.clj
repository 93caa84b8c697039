(ns clojure.set
  "Operations on sets, and on relations, which are sets of maps.")

;; A result is built on the largest or smallest argument, which saves work and decides its type and metadata.

(defn- lead-with
  "Puts `leader`, which is one of sets, before the rest of them."
  [leader sets]
  (cons leader (filter (fn [other] (not (identical? other leader))) sets)))

(defn- keep-members [pred members]
  (reduce (fn [kept item] (if (pred item) kept (disj kept item))) members members))

(defn union
  "Returns a set of the items that are in any of the given sets."
  ([] #{})
  ([s1] s1)
  ([s1 s2]
   (let [second-larger? (> (count s2) (count s1))]
     (reduce conj (if second-larger? s2 s1) (if second-larger? s1 s2))))
  ([s1 s2 & sets]
   (let [all (conj sets s2 s1)]
     (reduce into (lead-with (apply max-key count all) all)))))

(defn intersection
  "Returns a set of the items that are in all of the given sets."
  ([s1] s1)
  ([s1 s2]
   (let [second-smaller? (< (count s2) (count s1))
         larger (if second-smaller? s1 s2)]
     (keep-members (fn [item] (contains? larger item)) (if second-smaller? s2 s1))))
  ([s1 s2 & sets]
   (let [all (conj sets s2 s1)]
     (reduce intersection (lead-with (apply min-key count all) all)))))

(defn difference
  "Returns s1 without the items of the other sets."
  ([s1] s1)
  ([s1 s2]
   (if (>= (count s1) (count s2))
     (reduce disj s1 s2)
     (keep-members (fn [item] (not (contains? s2 item))) s1)))
  ([s1 s2 & sets] (reduce difference (difference s1 s2) sets)))

(defn select
  "Returns the set of those items of xset for which pred is true."
  [pred xset]
  (keep-members pred xset))

(defn subset?
  "Returns true if every item of set1 is in set2."
  [set1 set2]
  (if (> (count set1) (count set2))
    false
    (every? (fn [item] (contains? set2 item)) set1)))

(defn superset?
  "Returns true if every item of set2 is in set1."
  [set1 set2]
  (subset? set2 set1))

;;; Maps

(defn map-invert
  "Returns a map from the values of m to their keys."
  [m]
  (persistent! (reduce-kv (fn [inverse key value] (assoc! inverse value key)) (transient {}) m)))

(defn rename-keys
  "Returns map with each key that is in kmap replaced by its value there."
  [map kmap]
  (let [others (reduce dissoc map (keys kmap))]
    (reduce (fn [result renaming]
              (let [old-key (nth renaming 0)]
                (if (contains? map old-key)
                  (assoc result (nth renaming 1) (get map old-key))
                  result)))
            others
            kmap)))

;;; Relations

(defn- transform-rows [f relation]
  (with-meta (into #{} (map f) relation) (meta relation)))

(defn project
  "Returns the relation xrel with only the keys ks in each map."
  [xrel ks]
  (transform-rows (fn [row] (select-keys row ks)) xrel))

(defn rename
  "Returns the relation xrel with the keys of each map renamed by kmap."
  [xrel kmap]
  (transform-rows (fn [row] (rename-keys row kmap)) xrel))

(defn index
  "Groups the maps of xrel into sets, under the map of their entries for the keys ks."
  [xrel ks]
  (reduce (fn [groups row] (update groups (select-keys row ks) (fnil conj #{}) row)) {} xrel))

(defn- join-rows
  "Merges each row of `scanned` into the rows of `indexed` whose entries for ks are (probe row)."
  [indexed ks scanned probe]
  (let [groups (index indexed ks)]
    (into #{}
          (mapcat (fn [row] (map (fn [match] (merge match row)) (get groups (probe row)))))
          scanned)))

(defn join
  "Returns the merged pairs of maps from xrel and yrel that agree on the keys they share or, given km, on each key
  of km in xrel and its value in yrel."
  ([xrel yrel]
   (if (and (seq xrel) (seq yrel))
     (let [shared (intersection (set (keys (first xrel))) (set (keys (first yrel))))
           probe (fn [row] (select-keys row shared))]
       (if (> (count xrel) (count yrel))
         (join-rows yrel shared xrel probe)
         (join-rows xrel shared yrel probe)))
     #{}))
  ([xrel yrel km]
   (let [join-by (fn [indexed scanned renaming]
                   (join-rows indexed
                              (vals renaming)
                              scanned
                              (fn [row] (rename-keys (select-keys row (keys renaming)) renaming))))]
     (if (> (count xrel) (count yrel))
       (join-by yrel xrel km)
       (join-by xrel yrel (map-invert km))))))
