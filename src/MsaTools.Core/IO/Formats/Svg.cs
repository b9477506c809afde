using System.Globalization;
using System.Security;
using System.Xml;

namespace MsaTools.IO.Formats;

/// <summary>Writes the few shapes that figures are made of. Letters stay editable text.</summary>
internal sealed class Svg(TextWriter text)
{
    public const int Margin = 12;
    public const string Ink = "#1c2128";
    public const string Faint = "#57606a";

    /// <summary>Fonts differ, so this errs on the wide side.</summary>
    public static int WidthOf(string label, int fontSize = 11) =>
        (int)
            Math.Ceiling(
                fontSize
                    * label.Sum(letter =>
                        letter is 'M' or 'W' or 'm' or 'w' or > '\u2000' ? 1
                        : char.IsUpper(letter) ? 0.75
                        : 0.6
                    )
            );

    public static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    public void Open(int width, int height, string title)
    {
        text.WriteLine(
            $"""<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" """
                + $"""viewBox="0 0 {width} {height}" """
                + $"""font-family="Helvetica, Arial, sans-serif" font-size="11" fill="{Ink}">"""
        );
        text.WriteLine($"""<title>{Escaped(title)}</title><rect width="{width}" height="{height}" fill="#fff"/>""");
    }

    public void Close() => text.WriteLine("</svg>");

    public void Group(double x, double y, Action content)
    {
        text.WriteLine($"""<g transform="translate({Number(x)} {Number(y)})">""");
        content();
        text.WriteLine("</g>");
    }

    public void Box(double x, double y, double width, double height, string fill) =>
        text.WriteLine(
            $"""<rect x="{Number(x)}" y="{Number(y)}" width="{Number(width)}" height="{Number(height)}" """
                + $"""fill="{fill}" shape-rendering="crispEdges"/>"""
        );

    /// <summary>A frame that names its reason under the pointer.</summary>
    public void Frame(double x, double y, double width, double height, string colour, string title) =>
        text.WriteLine(
            $"""<rect x="{Number(x)}" y="{Number(y)}" width="{Number(width)}" height="{Number(height)}" """
                + $"""fill="{colour}" fill-opacity="0.12" stroke="{colour}" stroke-width="1.5">"""
                + $"<title>{Escaped(title)}</title></rect>"
        );

    public void Lines(string path, string colour = Ink) =>
        text.WriteLine($"""<path d="{path}" fill="none" stroke="{colour}" stroke-linecap="square"/>""");

    public void Label(
        double x,
        double y,
        string label,
        string anchor = "start",
        string? fill = null,
        int? size = null
    ) =>
        text.WriteLine(
            $"<text x=\"{Number(x)}\" y=\"{Number(y)}\""
                + Attribute("text-anchor", anchor == "start" ? null : anchor)
                + Attribute("fill", fill)
                + Attribute("font-size", size?.Text())
                + $">{Escaped(label)}</text>"
        );

    public void Note(double x, double y, string label, string anchor = "start") => Label(x, y, label, anchor, Faint, 9);

    private static string Attribute(string name, string? value) => value is null ? "" : $" {name}=\"{value}\"";

    /// <summary>XML cannot hold control characters or half a surrogate pair, even escaped.</summary>
    private static string Escaped(string label) =>
        SecurityElement.Escape(
            Symbols.Join([
                .. Symbols
                    .Of(Names.Printable(label))
                    .Select(symbol => symbol > char.MaxValue || XmlConvert.IsXmlChar((char)symbol) ? symbol : 0xFFFD),
            ])
        );
}
