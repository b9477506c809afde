[module: SkipLocalsInit]

namespace MsaTools.Foundation.Runtime;

internal static class Jit
{
    /// <summary>
    /// Skips the unoptimised first tier, where vector wrappers are not inlined and a first call would crawl.
    /// </summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}
