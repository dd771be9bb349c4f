import "@grpc/grpc-js";
import "etcd3";

process.on("disconnect", () => process.exit());
console.error('{"level":"info","msg":"imported"}');
