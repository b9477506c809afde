using System.Globalization;

namespace MsaTools.Foundation.Runtime;

/// <summary>The limits in docs/formats.md, and the check that a job fits in memory.</summary>
internal static class Limits
{
    public const int SequenceLength = 250_000_000;
    public const int LineLength = SequenceLength + 1_000_000;
    public const int Rows = 10_000_000;
    public const int TreeDepth = 1_000_000;
    public const int DistinctSymbols = 65_000;
    public const int DistinctTokens = 980_000;
    public const long UnpackedBytes = 64L << 30;

    /// <summary>Up to so many symbols, a job may keep a second copy of its sequences for speed.</summary>
    public const long SymbolsHeldTwice = 50_000_000;

    public static void RequireMemory(double bytes, string job, string advice)
    {
        const int TooSmallToAsk = 16 << 20;
        const double Headroom = 1.1;
        if (bytes > TooSmallToAsk && !FreeMemory.HasRoomFor(bytes * Headroom))
        {
            throw new MsaException(
                MsaError.JobTooLarge,
                $"{job} needs {Size(bytes)} of memory, and {Size(FreeMemory.ForObjects)} is free. {advice}"
            );
        }
    }

    public static MsaException Exceeded(string what, long limit, object? target = null) =>
        new(
            MsaError.LimitExceeded,
            string.Create(CultureInfo.InvariantCulture, $"{what} is past the limit of {limit:N0}. Split the input."),
            target
        );

    public static string Size(double bytes) =>
        bytes < 1 << 30
            ? string.Create(CultureInfo.InvariantCulture, $"{bytes / (1 << 20):0.#} MB")
            : string.Create(CultureInfo.InvariantCulture, $"{bytes / (1 << 30):G4} GB");
}
