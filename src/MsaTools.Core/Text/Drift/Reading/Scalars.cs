using System.Globalization;
using System.Text.RegularExpressions;

namespace MsaTools.Text.Drift.Reading;

/// <summary>Gives numbers and YAML's plain scalars their type, and one spelling.</summary>
internal static partial class Scalars
{
    /// <summary>A number with a larger exponent keeps it.</summary>
    private const int MostZeros = 40;

    /// <summary>Digits are only moved, never rounded, so numbers of any length stay apart.</summary>
    /// <param name="text">In decimal.</param>
    /// <param name="line">Its line.</param>
    /// <param name="keepsFloats">Whether the format tells 1.0 from 1, as JSON does not.</param>
    public static ConfigNode Number(string text, int line, bool keepsFloats = false)
    {
        string value = text;
        if (
            text.AsSpan().ContainsAny(".eE+")
            && Decimal().Match(text) is { Success: true, Groups: var parts }
            && short.TryParse(parts[4].Success ? parts[4].Value : "0", CultureInfo.InvariantCulture, out short power)
        )
        {
            string digits = (parts[2].Value + parts[3].Value).TrimStart('0');
            int exponent = power - parts[3].Length + digits.Length - digits.TrimEnd('0').Length;
            digits = digits.TrimEnd('0');
            bool isFloat = keepsFloats && (parts[3].Success || parts[4].Success);
            value =
                (parts[1].Value == "-" ? "-" : "")
                + (
                    digits == "" ? "0"
                    : exponent is >= 0 and <= MostZeros ? digits + new string('0', exponent)
                    : $"{digits}e{exponent.Text()}"
                )
                + (isFloat && (exponent >= 0 || digits == "") ? ".0" : "");
        }
        return new ConfigNode(NodeKind.Number, value, line) { Spelling = text };
    }

    /// <summary>By the core schema of YAML 1.2.</summary>
    /// <remarks>
    /// Programs disagree on what yes, off and 0644 mean, so each of those is equal only to itself without quotes.
    /// </remarks>
    public static ConfigNode Plain(string text, int line) =>
        text switch
        {
            "" or "~" or "null" or "Null" or "NULL" => new(NodeKind.Null, "null", line),
            "true" or "True" or "TRUE" or "false" or "False" or "FALSE" => Word(NodeKind.Boolean, text, line),
            "yes" or "Yes" or "YES" or "no" or "No" or "NO" => Word(NodeKind.Boolean, text, line),
            "on" or "On" or "ON" or "off" or "Off" or "OFF" => Word(NodeKind.Boolean, text, line),
            ['0', 'x', .. var hex]
                when ulong.TryParse(hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ulong own) =>
                new(NodeKind.Number, own.ToString(CultureInfo.InvariantCulture), line) { Spelling = text },
            _ when Decimal().IsMatch(text) => Number(text, line, keepsFloats: true),
            _ when OtherNumber().IsMatch(text) => Word(NodeKind.Number, text, line),
            _ => new(NodeKind.Text, text, line),
        };

    public static ConfigNode Word(NodeKind kind, string text, int line) =>
        new(kind, text.ToLowerInvariant(), line) { Spelling = text };

    [GeneratedRegex(@"^([-+]?)(?=\.?[0-9])([0-9]*)(?:\.([0-9]*))?(?:[eE]([-+]?[0-9]+))?\z")]
    private static partial Regex Decimal();

    [GeneratedRegex(@"^(0o[0-7]+|[-+]?\.(inf|Inf|INF|nan|NaN|NAN))\z")]
    private static partial Regex OtherNumber();
}
