using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml;

namespace MsaTools.Text.Drift.Reading;

/// <summary>Reads .NET's own values and documents, so that they equal the same in a file.</summary>
internal static class ValueConfig
{
    /// <param name="plain">Any object. One that is no number, time, bytes, XML or JSON gives null.</param>
    /// <param name="pooled">Gives the one copy of a text that is kept.</param>
    public static ConfigNode? Read(object plain, Func<string, string> pooled) =>
        plain switch
        {
            DateTime or DateTimeOffset => new(
                NodeKind.Time,
                ((IFormattable)plain).ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture)
            ),
            Version or TimeSpan => new(NodeKind.Number, TextOf(plain)),
            IFormattable and ValueType => Scalars.Number(pooled(TextOf(plain)), 0),
            byte[] bytes => new(NodeKind.Number, $"0x{Convert.ToHexString(bytes)}"),
            XmlDocument or XmlElement => XmlConfig.Read(((XmlNode)plain).OuterXml, hasLines: false),
            XmlNode other => new(NodeKind.Text, pooled(other.OuterXml)),
            System.Xml.Linq.XContainer document => XmlConfig.Read(document.ToString(), hasLines: false),
            JsonNode json => Json(json.ToJsonString()),
            JsonElement json => Json(json.GetRawText()),
            JsonDocument json => Json(json.RootElement.GetRawText()),
            _ => null,
        };

    private static string TextOf(object value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private static ConfigNode Json(string text)
    {
        var root = JsonConfig.Read(text);
        root.Descendants().Append(root).ToList().ForEach(node => node.Line = 0);
        return root;
    }
}
