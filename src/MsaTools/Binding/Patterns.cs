using System.Text.RegularExpressions;

namespace MsaTools.Binding;

/// <summary>Parameters that take regular expressions.</summary>
internal static class Patterns
{
    /// <summary>A pattern that takes longer over one line is backtracking without end.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    /// <summary>They ignore letter case, as -match does.</summary>
    public static Regex[] Of(string[] patterns, string parameter) => Array.ConvertAll(patterns, pattern =>
        {
            try
            {
                return new Regex(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant, Patience);
            }
            catch (ArgumentException error)
            {
                throw new MsaException(
                    MsaError.InvalidArgument,
                    $"-{parameter} takes regular expressions. {error.Message} For plain text, use [regex]::Escape().",
                    pattern
                );
            }
        });

    public static MsaException TooSlow(RegexMatchTimeoutException error) =>
        new(
            MsaError.InvalidArgument,
            $"The pattern {Names.Quote(error.Pattern)} takes over a second on one line. Simplify its repeats.",
            error.Pattern
        );
}
