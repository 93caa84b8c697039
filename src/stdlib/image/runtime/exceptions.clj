(in-ns 'clojure.core)

(defclass ^:open java.lang.Exception :extends Throwable [])
(defn Exception/new
  ([] (wasm/new Exception))
  ([detail] (throwable-init (wasm/new Exception) detail))
  ([message cause] (wasm/new Exception message cause true)))

(defclass ^:open java.lang.RuntimeException :extends Exception [])
(defn RuntimeException/new
  ([] (wasm/new RuntimeException))
  ([detail] (throwable-init (wasm/new RuntimeException) detail))
  ([message cause] (wasm/new RuntimeException message cause true)))

(defclass ^:open java.lang.IllegalArgumentException :extends RuntimeException [])
(defn IllegalArgumentException/new
  ([] (wasm/new IllegalArgumentException))
  ([detail] (throwable-init (wasm/new IllegalArgumentException) detail))
  ([message cause] (wasm/new IllegalArgumentException message cause true)))

(defclass ^:open java.lang.NumberFormatException :extends IllegalArgumentException [])
(defn NumberFormatException/new
  ([] (wasm/new NumberFormatException))
  ([message] (wasm/new NumberFormatException message)))

(defclass ^:open java.lang.IllegalStateException :extends RuntimeException [])
(defn IllegalStateException/new
  ([] (wasm/new IllegalStateException))
  ([detail] (throwable-init (wasm/new IllegalStateException) detail))
  ([message cause] (wasm/new IllegalStateException message cause true)))

(defclass ^:open java.lang.UnsupportedOperationException :extends RuntimeException [])
(defn UnsupportedOperationException/new
  ([] (wasm/new UnsupportedOperationException))
  ([detail] (throwable-init (wasm/new UnsupportedOperationException) detail))
  ([message cause] (wasm/new UnsupportedOperationException message cause true)))

(defclass ^:open java.lang.ArithmeticException :extends RuntimeException [])
(defn ArithmeticException/new
  ([] (wasm/new ArithmeticException))
  ([message] (wasm/new ArithmeticException message)))

(defclass ^:open java.lang.ClassCastException :extends RuntimeException [])
(defn ClassCastException/new
  ([] (wasm/new ClassCastException))
  ([message] (wasm/new ClassCastException message)))

(defclass ^:open java.lang.NullPointerException :extends RuntimeException [])
(defn NullPointerException/new
  ([] (wasm/new NullPointerException))
  ([message] (wasm/new NullPointerException message)))

(defclass ^:open java.lang.NegativeArraySizeException :extends RuntimeException [])
(defn NegativeArraySizeException/new
  ([] (wasm/new NegativeArraySizeException))
  ([message] (wasm/new NegativeArraySizeException message)))

(defclass ^:open java.lang.ArrayStoreException :extends RuntimeException [])
(defn ArrayStoreException/new
  ([] (wasm/new ArrayStoreException))
  ([message] (wasm/new ArrayStoreException message)))

(defclass ^:open java.lang.IllegalMonitorStateException :extends RuntimeException [])
(defn IllegalMonitorStateException/new
  ([] (wasm/new IllegalMonitorStateException))
  ([message] (wasm/new IllegalMonitorStateException message)))

(defclass ^:open java.lang.SecurityException :extends RuntimeException [])
(defn SecurityException/new
  ([] (wasm/new SecurityException))
  ([detail] (throwable-init (wasm/new SecurityException) detail))
  ([message cause] (wasm/new SecurityException message cause true)))

(defn- index-error-message [^String subject detail]
  (if (or (instance? String detail) (nil? detail))
    detail
    (string-concat (string-concat subject " out of range: ") (long->string (long detail)))))

(defclass ^:open java.lang.IndexOutOfBoundsException :extends RuntimeException [])
(defn IndexOutOfBoundsException/new
  ([] (wasm/new IndexOutOfBoundsException))
  ([detail] (wasm/new IndexOutOfBoundsException (index-error-message "Index" detail))))

(defclass ^:open java.lang.ArrayIndexOutOfBoundsException :extends IndexOutOfBoundsException [])
(defn ArrayIndexOutOfBoundsException/new
  ([] (wasm/new ArrayIndexOutOfBoundsException))
  ([detail] (wasm/new ArrayIndexOutOfBoundsException (index-error-message "Array index" detail))))

(defclass ^:open java.lang.StringIndexOutOfBoundsException :extends IndexOutOfBoundsException [])
(defn StringIndexOutOfBoundsException/new
  ([] (wasm/new StringIndexOutOfBoundsException))
  ([detail] (wasm/new StringIndexOutOfBoundsException (index-error-message "String index" detail))))

(defclass ^:open java.lang.InterruptedException :extends Exception [])
(defn InterruptedException/new
  ([] (wasm/new InterruptedException))
  ([message] (wasm/new InterruptedException message)))

(defclass ^:open java.lang.CloneNotSupportedException :extends Exception [])
(defn CloneNotSupportedException/new
  ([] (wasm/new CloneNotSupportedException))
  ([message] (wasm/new CloneNotSupportedException message)))

(defclass ^:open java.lang.ReflectiveOperationException :extends Exception [])
(defn ReflectiveOperationException/new
  ([] (wasm/new ReflectiveOperationException))
  ([detail] (throwable-init (wasm/new ReflectiveOperationException) detail))
  ([message cause] (wasm/new ReflectiveOperationException message cause true)))

(defclass ^:open java.lang.ClassNotFoundException :extends ReflectiveOperationException [])
(defn ClassNotFoundException/new
  ([] (wasm/new ClassNotFoundException))
  ([detail] (throwable-init (wasm/new ClassNotFoundException) detail))
  ([message cause] (wasm/new ClassNotFoundException message cause true)))

(defclass ^:open java.lang.IllegalAccessException :extends ReflectiveOperationException [])
(defn IllegalAccessException/new
  ([] (wasm/new IllegalAccessException))
  ([message] (wasm/new IllegalAccessException message)))

(defclass ^:open java.lang.InstantiationException :extends ReflectiveOperationException [])
(defn InstantiationException/new
  ([] (wasm/new InstantiationException))
  ([message] (wasm/new InstantiationException message)))

(defclass ^:open java.lang.NoSuchFieldException :extends ReflectiveOperationException [])
(defn NoSuchFieldException/new
  ([] (wasm/new NoSuchFieldException))
  ([message] (wasm/new NoSuchFieldException message)))

(defclass ^:open java.lang.NoSuchMethodException :extends ReflectiveOperationException [])
(defn NoSuchMethodException/new
  ([] (wasm/new NoSuchMethodException))
  ([message] (wasm/new NoSuchMethodException message)))

(defclass ^:open java.util.NoSuchElementException :extends RuntimeException [])
(defn NoSuchElementException/new
  ([] (wasm/new NoSuchElementException))
  ([detail] (throwable-init (wasm/new NoSuchElementException) detail))
  ([message cause] (wasm/new NoSuchElementException message cause true)))

(defclass ^:open java.util.ConcurrentModificationException :extends RuntimeException [])
(defn ConcurrentModificationException/new
  ([] (wasm/new ConcurrentModificationException))
  ([detail] (throwable-init (wasm/new ConcurrentModificationException) detail))
  ([message cause] (wasm/new ConcurrentModificationException message cause true)))

(defclass ^:open java.util.EmptyStackException :extends RuntimeException [])
(defn EmptyStackException/new
  ([] (wasm/new EmptyStackException))
  ([message] (wasm/new EmptyStackException message)))

(defclass ^:open java.util.concurrent.ExecutionException :extends Exception [])
(defn ExecutionException/new
  ([] (wasm/new ExecutionException))
  ([detail] (throwable-init (wasm/new ExecutionException) detail))
  ([message cause] (wasm/new ExecutionException message cause true)))

(defclass ^:open java.util.concurrent.TimeoutException :extends Exception [])
(defn TimeoutException/new
  ([] (wasm/new TimeoutException))
  ([message] (wasm/new TimeoutException message)))

(defclass ^:open java.util.concurrent.CancellationException :extends IllegalStateException [])
(defn CancellationException/new
  ([] (wasm/new CancellationException))
  ([message] (wasm/new CancellationException message)))

(defclass ^:open java.io.IOException :extends Exception [])
(defn IOException/new
  ([] (wasm/new IOException))
  ([detail] (throwable-init (wasm/new IOException) detail))
  ([message cause] (wasm/new IOException message cause true)))

(defclass ^:open java.io.EOFException :extends IOException [])
(defn EOFException/new
  ([] (wasm/new EOFException))
  ([message] (wasm/new EOFException message)))

(defclass ^:open java.io.FileNotFoundException :extends IOException [])
(defn FileNotFoundException/new
  ([] (wasm/new FileNotFoundException))
  ([message] (wasm/new FileNotFoundException message)))

(defclass ^:open java.io.UnsupportedEncodingException :extends IOException [])
(defn UnsupportedEncodingException/new
  ([] (wasm/new UnsupportedEncodingException))
  ([message] (wasm/new UnsupportedEncodingException message)))

(defclass ^:open java.io.UncheckedIOException :extends RuntimeException [])
(defn UncheckedIOException/new
  ([] (wasm/new UncheckedIOException))
  ([detail] (throwable-init (wasm/new UncheckedIOException) detail))
  ([message cause] (wasm/new UncheckedIOException message cause true)))
