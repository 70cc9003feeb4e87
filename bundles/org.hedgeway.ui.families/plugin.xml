<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hedgeway.ui.pages">
    <pages role="drawing" family="logistics" class="org.hedgeway.ui.families.internal.FamilyPages"/>
    <pages role="drawing" family="multi-plant-location" class="org.hedgeway.ui.families.internal.FamilyPages"/>
    <pages role="drawing" family="routing" class="org.hedgeway.ui.families.internal.FamilyPages"/>
    <pages role="drawing" family="uncapacitated-location" class="org.hedgeway.ui.families.internal.FamilyPages"/>
    <pages role="other" family="set-packing" class="org.hedgeway.ui.families.internal.FamilyPages"/>
  </extension>
</plugin>
