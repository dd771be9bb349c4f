type Variable = (name: string) => string | undefined;

/** Each platform is known by variables that it sets: all of any one of its lists. */
const SIGNS = {
  "cloud-foundry": [["VCAP_APPLICATION"], ["VCAP_SERVICES"]],
  heroku: [["DYNO"]],
  sap: [["HC_LANDSCAPE"]],
  nomad: [["NOMAD_ALLOC_ID"]],
  kubernetes: [["KUBERNETES_SERVICE_HOST", "KUBERNETES_SERVICE_PORT"]],
  "azure-app-service": [["WEBSITE_SITE_NAME", "WEBSITE_INSTANCE_ID", "WEBSITE_RESOURCE_GROUP", "WEBSITE_SKU"]],
} as const;

export type CloudPlatform = keyof typeof SIGNS | "aws-ecs" | "none";

export const CLOUD_PLATFORMS = [...Object.keys(SIGNS), "aws-ecs", "none"] as readonly CloudPlatform[];

/** The platform that a text names, in any case and with any separators. */
export function cloudPlatformNamed(text: string): CloudPlatform | undefined {
  const letters = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, "");
  return CLOUD_PLATFORMS.find((platform) => letters(platform) === letters(text));
}

/** `forced` is the control key `main.cloud-platform`, which turns detection off. */
export function detectCloudPlatform(variable: Variable, forced?: string): CloudPlatform | undefined {
  if (forced) return cloudPlatformNamed(forced);
  if (variable("AWS_EXECUTION_ENV")?.startsWith("AWS_ECS")) return "aws-ecs";
  const found = Object.entries(SIGNS).find(([, signs]) =>
    signs.some((names) => names.every((name) => variable(name) !== undefined)),
  );
  return found?.[0] as CloudPlatform | undefined;
}
