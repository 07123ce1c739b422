export function declarations(directory: string, name: string, options?: { internal?: boolean }): Promise<string>;
